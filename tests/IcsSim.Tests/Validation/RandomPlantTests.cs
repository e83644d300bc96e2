using IcsSim.Engine;

namespace IcsSim.Tests.Validation;

public class RandomPlantTests
{
    private const double UsualLimit = 0.005;
    private const double Limit = 0.015;

    [Test]
    public void A_random_plant_closes_its_ledger_and_no_layer_leaves_the_range_of_its_sources([Range(1, 60)] int seed)
    {
        var plant = new RandomPlant(seed, days: 8);
        CheckBounds(plant, Decks.Parse(plant.Yaml).WithStep(seed % 3 == 0 ? "7 min" : "1 h").Run());
    }

    [Test]
    public void A_random_plant_gives_the_same_year_at_an_hour_and_at_a_minute([Range(1, 3)] int seed) =>
        CheckYear(seed);

    // With level sun within each hour, this plant's solar fraction comes out 0.035 too high.
    [Test]
    public void A_loop_that_stirs_an_elements_heat_down_follows_the_sun_at_a_long_step() => CheckYear(372);

    // Here a pump slides at a share of 1e-13, and the loop's secants then point at -2e8 degC, where a collector's parabola has a root.
    [TestCase(224, 90)]

    // Here a small tank is flushed to the mains' temperature while its solar inlet drifts.
    [TestCase(380, 20)]
    public void A_plant_that_is_hard_for_the_solver_keeps_its_bounds(int seed, int days)
    {
        var plant = new RandomPlant(seed, days);
        CheckBounds(plant, Decks.Parse(plant.Yaml).Run());
    }

    [Test]
    [Category("Thorough")]
    public void More_random_plants_give_the_same_year([Range(4, 16)] int seed) =>
        CheckYear(seed);

    [Test]
    [Explicit("It takes a quarter of an hour on two cores.")]
    [Category("OnDemand")]
    public void Of_400_random_plants_99_per_cent_give_the_same_year()
    {
        var changes = ParallelEnumerable.Range(1, 400).Select(Compare).ToList();
        var fractions = changes.Select(change => change.SolarFraction).Order().ToList();
        TestContext.Out.WriteLine($"Solar fraction: median {fractions[200]:F4}, 99 % {fractions[395]:F4}, worst {fractions[^1]:F4}, "
            + $"{fractions.Count(change => change > UsualLimit)} above {UsualLimit}. Energies: worst {changes.Max(change => change.Energy):P2}.");
        Assert.That(fractions.Count(change => change > UsualLimit), Is.LessThanOrEqualTo(4));
        Assert.That(changes.Where(change => change.SolarFraction > Limit), Is.Empty);
        Assert.That(changes.Where(change => change.Energy > Limit).ToList(), Has.Count.LessThanOrEqualTo(4));
    }

    private static void CheckYear(int seed)
    {
        var change = Compare(seed);
        Assert.That(change.SolarFraction, Is.LessThanOrEqualTo(UsualLimit));
        Assert.That(change.Energy, Is.LessThanOrEqualTo(Limit));
    }

    // An energy's change counts as a share of itself or of the load, whichever is larger.
    private static (int Seed, double SolarFraction, double Energy) Compare(int seed)
    {
        var plant = new RandomPlant(seed, days: 365);
        var (hourly, fine) = (Decks.Parse(plant.Yaml).WithStep("1 h").Run(), Decks.Parse(plant.Yaml).WithStep("1 min").Run());
        var energy = RandomPlant.Energies.Max(name => Math.Abs(hourly[name] - fine[name]) / Math.Max(Math.Abs(fine[name]), fine["load"]));
        var fraction = Math.Abs(hourly["solar_fraction"] - fine["solar_fraction"]);
        CheckBounds(plant, hourly);
        CheckBounds(plant, fine);
        return (seed, fraction, energy);
    }

    // Nothing but the solar return can be colder than the mains, and the relief valves open at 99 degC.
    private static void CheckBounds(RandomPlant plant, RunResult result)
    {
        Assert.That(result["balance_residual"], Is.LessThan(1e-6), plant.Yaml);
        Assert.That(result["coldest_return"], Is.GreaterThan(-40), plant.Yaml);
        Assert.That(result["hottest"], Is.LessThanOrEqualTo(99), plant.Yaml);
        Assert.That(result["coldest"], Is.GreaterThanOrEqualTo(Math.Min(RandomPlant.Mains, result["coldest_return"]) - 0.001), plant.Yaml);
    }
}
