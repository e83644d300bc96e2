using IcsSim.Engine;

namespace IcsSim.Tests.Validation;

/// <summary>The deck reference/heat-pump beside HPWHsim 1.25 and beside Ecotope's laboratory logs.</summary>
public class HeatPumpReferenceTests
{
    // Volume, UA, and the measured and HPWHsim's electricity in kWh.
    private static readonly (string Log, string Volume, string Ua, double Measured, double Hpwhsim)[] Days =
    [
        ("RE2H50_UEF50", "170.34 l", "1.8993 W/K", 3.275, 3.291),
        ("RE2H50_UEF67", "170.34 l", "1.8993 W/K", 2.358, 2.640),
        ("RE2H65_UEF50", "242.27 l", "1.8692 W/K", 4.764, 4.759),
        ("RE2H65_UEF67", "242.27 l", "1.8692 W/K", 3.595, 3.827),
        ("RE2H80_UEF50", "283.91 l", "2.0060 W/K", 4.860, 4.921),
        ("RE2H80_UEF67", "283.91 l", "2.0060 W/K", 3.556, 3.861),
    ];

    [Test]
    public void Electricity_is_within_5_percent_of_HPWHsim_for_a_month([Values("integrated", "co2")] string unit) => Compare(unit, false);

    [Test]
    [Category("Thorough")]
    public void Electricity_is_within_5_percent_of_HPWHsim_for_a_year([Values("integrated", "co2")] string unit) => Compare(unit, true);

    [Test]
    public void On_the_laboratory_days_the_mean_error_is_at_most_2_points_above_that_of_HPWHsim()
    {
        var ours = Days.Average(day =>
        {
            var electricity = Replay(day.Log, day.Volume, day.Ua);
            TestContext.Out.WriteLine($"{day.Log}: measured {day.Measured:F3}, HPWHsim {day.Hpwhsim:F3}, ours {electricity:F3} kWh");
            return Math.Abs((electricity / day.Measured) - 1);
        });
        var theirs = Days.Average(day => Math.Abs((day.Hpwhsim / day.Measured) - 1));
        TestContext.Out.WriteLine($"Mean error: HPWHsim {theirs:P2}, ours {ours:P2}");
        Assert.That(ours, Is.LessThanOrEqualTo(theirs + 0.02));
    }

    private static void Compare(string unit, bool year)
    {
        var rows = ReferenceData.Rows("reference/heat-pump/cases.csv").FindAll(row => row["unit"] == unit && row["days"] == "365" == year);
        Assert.That(rows, Is.Not.Empty);
        using var all = Assert.EnterMultipleScope();
        foreach (var row in rows)
        {
            string[] changes =
            [
                $"unit={unit}", $"air={row["air_C"]} degC", $"mains={row["mains_C"]} degC", $"setpoint={row["setpoint_C"]} degC",
                $"draw=uef-{row["pattern"].Replace("VerySmall", "very-small").ToLowerInvariant()}", $"simulation.duration={row["days"]} d",
            ];
            var (run, expected) = (Deck.Load("reference/heat-pump").With(changes).Run(), row.Number("electricity_kWh"));
            var name = string.Join(' ', changes);
            TestContext.Out.WriteLine($"{name}: {run["electricity"]:F1} and {expected:F1} kWh");
            Assert.That(run["electricity"], Is.EqualTo(expected).Within(5).Percent, name);
            Assert.That(run["elements"], Is.EqualTo(row.Number("elements_kWh")).Within(0.05 * expected), name);
        }
    }

    // The log leaves flow and inlet blank between draws, so it is written again with every cell filled.
    private static double Replay(string log, string volume, string ua)
    {
        using var folder = new ScratchFolder();
        var rows = ReferenceData.Rows($"measured/stratified-tank/{log}.csv");
        var inlet = rows.First(row => row["InletT(C)"] != "")["InletT(C)"];
        var lines = rows.ConvertAll(row => string.Join(
            ',', row["Time(min)"], row["AmbientT(C)"], inlet = row["InletT(C)"] is "" ? inlet : row["InletT(C)"],
            row["FlowRate(gal/min)"] is "" ? "0" : row["FlowRate(gal/min)"]));
        folder.Write("day.csv", string.Join('\n', lines.Prepend("minute,air,inlet,flow")));
        var text = File.ReadAllText(Path.Combine(ReferenceData.RepositoryRoot, "decks", "reference", "heat-pump.yaml"))
            .Replace("ambient: = air", "ambient: = log.air")
            .Replace("temperature: = mains", "temperature: = log.inlet")
            .Replace("tank.load -> taps", "tank.load -> meter -> drain\n  - mains -> taps")
            .Replace("components:\n", """
                components:
                  meter: { type: pump, volume_flow: = log.flow }
                  drain: { type: drain }
                  log:
                    type: data-file
                    file: day.csv
                    time: minute
                    time_unit: min
                    columns: { air: { unit: degC }, inlet: { unit: degC }, flow: { unit: gal/min } }

                """);
        string[] changes = [$"volume={volume}", $"ua={ua}", "setpoint=51.1 degC", "draw=none", $"simulation.duration={rows.Count} min"];
        return Deck.Parse(text, folder.PathOf("deck.yaml")).With(changes).Run()["electricity"];
    }
}
