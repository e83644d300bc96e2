using IcsSim.Engine;

namespace IcsSim.Tests.Validation;

/// <summary>Small plants in which something happens within the hour. All run at a step of 1 h, and their figures are invented.</summary>
public class SwitchedPlantTests
{
    private const double Cp = 4186;

    private static IEnumerable<TestCaseData> ClosedForms =>
    [
        new("timer-pump", "heat", 10 * 900 * 0.1 * Cp * 45 / 3.6e6),
        new("two-tanks", "hours", 300 / (2 * 0.02) * Math.Log(40.0 / 10) / 3600),
        new("duty-exchanger", "heat", 0.25 * 24 * 0.1 * Cp * (1 - Math.Exp(-200 / (0.1 * Cp))) * 40 / 1000),
        new("enabled-fraction", "hours", 2.4),
    ];

    [TestCaseSource(nameof(ClosedForms))]
    public void A_switched_plant_meets_its_closed_form(string plant, string result, double expected) =>
        Assert.That(Load(plant).Run()[result], Is.EqualTo(expected).Within(0.2).Percent);

    // The figures are those of the first release's engine, which was another method, at steps of 30 min, 10 s and 1 s.
    [TestCase("timer-element", "auxiliary", 217, 1)]
    [TestCase("timer-element", "solar_fraction", 0.858, 1)]
    [TestCase("ics-loop", "auxiliary", 68.5, 1)]
    [TestCase("ics-loop", "pump_h", 52.5, 5)]
    [TestCase("pipe-step", "pipe_loss", 14.48, 1)]
    public void An_hourly_step_gives_what_short_steps_do(string plant, string result, double expected, double percent) =>
        Assert.That(Load(plant).Run()[result], Is.EqualTo(expected).Within(percent).Percent);

    [TestCase("area=2.5")]
    [TestCase("area=1")]
    public void A_flow_that_follows_the_root_of_a_temperature_difference_obeys_its_law_all_year(string change)
    {
        var yaml = File.ReadAllText(PathOf("flow-from-difference"))
            + "  miss: \"= max(abs(pump.flow / (0.006 kg/s) - sqrt(max(collector.outlet_temperature - tank.temperature, 0 K) / 1 K)))\"\n";
        var result = Decks.Run(yaml, change);
        Assert.That(result["miss"], Is.LessThan(1e-3));
        Assert.That(result["solar_fraction"], Is.InRange(0.1, 0.9));
        Assert.That(result["balance_residual"], Is.LessThan(1e-6));
    }

    private static string PathOf(string plant) => Path.Combine(ReferenceData.RepositoryRoot, $"tests/IcsSim.Tests/Validation/Plants/{plant}.yaml");

    private static Deck Load(string plant) => Deck.Load(PathOf(plant));
}
