using IcsSim.Data;
using IcsSim.Engine;

namespace IcsSim.Tests.Validation;

public class BundledDeckTests
{
    private static readonly string[] Physical =
    [
        "pumped-dhw", "tubes", "ics-athens", "ics-four-tank", "process-heat",
        "reference/pumped", "reference/ics", "reference/process-heat", "reference/hotel", "reference/indirect",
        "thermosiphon", "reference/thermosiphon",
    ];

    private static IEnumerable<string> All => Deck.BundledNames;

    [TestCaseSource(nameof(All))]
    public void The_ledger_closes(string name) => Assert.That(Deck.Load(name).Run()["balance_residual"], Is.LessThan(1e-6));

    [TestCaseSource(nameof(Physical))]
    [TestCase("ics-ann")]
    [TestCase("ics-gmdh")]
    [TestCase("solar-heat-pump", Category = "Thorough")]
    [TestCase("hotel", Category = "Thorough")]
    public void An_hourly_step_gives_the_solar_fraction_and_the_energies_of_a_step_of_one_minute(string name)
    {
        var (hourly, fine) = (Deck.Load(name).WithStep("1 h").Run(), Deck.Load(name).WithStep("1 min").Run());
        TestContext.Out.WriteLine($"{name}: {hourly["solar_fraction"]:F4} and {fine["solar_fraction"]:F4}");
        Assert.That(hourly["solar_fraction"], Is.EqualTo(fine["solar_fraction"]).Within(0.005));
        Assert.That(fine["balance_residual"], Is.LessThan(1e-6));

        // Every line of the ledger and every result that is an energy, to 1 % of itself or 0.2 % of the throughput.
        static Dictionary<string, double> Energies(RunResult run) => run.Balance.Lines
            .GroupBy(line => $"{line.Component} {line.Kind} {line.Item}", (key, lines) => (key, lines.Sum(line => line.Energy)))
            .Concat(run.Results.Where(each => each.Value.Unit.As(Unit.Parse("J")) is not null).Select(each => (each.Key, each.Value.Si)))
            .ToDictionary();
        using var all = Assert.EnterMultipleScope();
        foreach (var ((key, coarse), exact) in Energies(hourly).Zip(Energies(fine).Values))
        {
            Assert.That(coarse, Is.EqualTo(exact).Within(Math.Max(0.01 * Math.Abs(exact), 0.002 * fine.Balance.Throughput)), key);
        }
    }

    [TestCaseSource(nameof(Physical))]
    [TestCase("solar-heat-pump")]
    [TestCase("hotel")]
    public void The_order_of_components_and_circuits_changes_nothing(string name)
    {
        var deck = Deck.Load(name).With("simulation.duration", "40 d");
        var components = (YamlMap)deck.Root["components"];
        var reversed = deck.WithSections(deck.Root
            .With("components", new YamlMap([.. components.Entries.Reverse()], components.Location))
            .With("circuits", new YamlList([.. ((YamlList)deck.Root["circuits"]).Items.Reverse()], components.Location)), keepWeather: true);
        Assert.That(reversed.Run().Results, Is.EqualTo(deck.Run().Results));
    }

    [Test]
    public void Every_year_of_a_long_run_has_the_same_sun()
    {
        var years = Deck.Load("reference/ics").With("simulation.duration", "3 years").Run().Months.Chunk(12)
            .Select(year => year.Sum(month => month.Results["incident"].Value)).ToList();
        Assert.That(years, Has.Count.EqualTo(3).And.All.EqualTo(years[0]).Within(1e-9));
    }

    [Test]
    public void A_step_of_one_second_agrees_with_an_hourly_one()
    {
        var deck = Deck.Load("pumped-dhw").With(["simulation.start=03-10", "simulation.duration=2 d"]);
        Assert.That(deck.WithStep("1 s").Run()["solar_fraction"], Is.EqualTo(deck.Run()["solar_fraction"]).Within(0.005));
    }
}
