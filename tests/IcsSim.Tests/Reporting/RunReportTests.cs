using System.Text.Json;
using IcsSim.Engine;

namespace IcsSim.Tests.Reporting;

internal sealed class RunReportTests
{
    // Heat goes from the tank through a loop and an exchanger to another loop, and back into the tank.
    private const string Circle = """
        simulation: { duration: 3 d }
        components:
          tank:   { type: tank, volume: 300 l, nodes: 1, u: 1 W/m2K, ambient: 20 degC, initial_temperature: 50 degC }
          first:  { type: pump, flow: 100 kg/h }
          second: { type: pump, flow: 100 kg/h }
          heater: { type: heater, setpoint: 80 degC }
          link:   { type: heat-exchanger, effectiveness: 0.5 }
          cooler: { type: heat-exchanger, effectiveness: 0.5 }
          mains:  { type: mains, temperature: 10 degC }
          third:  { type: pump, flow: 100 kg/h }
          drain:  { type: drain }
        circuits:
          - tank.solar -> first -> link.hot -> cooler.cold -> tank.solar
          - mains -> third -> link.cold -> heater -> cooler.hot -> drain
          - tank.load -> second -> tank.load
        """;

    [TestCase(1, "1 min")]
    [TestCase(70, "30 min")]
    public void Long_run_is_under_five_megabytes_and_keeps_its_peaks(int signals, string step)
    {
        // One step in the year stands out upwards, and another downwards.
        var (peak, dip) = ("time.elapsed >= 200 d and time.elapsed < 200 d + step", "time.elapsed >= 365 d - step");
        var deck = Decks.Parse($$"""
            parameters: { step: {{step}} }
            simulation: { step: = step }
            components:
              spike: { type: formula, value: "= if({{peak}}, 1000, if({{dip}}, -500, 0)) + time.hour / 24" }
            output:
              signals: [{{string.Join(", ", Enumerable.Range(0, signals).Select(at => $"s{at}: = spike.value"))}}]
            """);

        var report = Report.Of(deck);

        var (chart, signal) = (report.Chart("series"), report.Chart("series").GetProperty("signals")[0]);
        var greatest = Report.Numbers(signal, "greatest");
        Assert.That(report.Bytes, Is.LessThan(5_000_000));
        Assert.That(greatest[(int)(200 * Clock.Day / chart.GetProperty("interval").GetDouble())], Is.EqualTo(1000).Within(0.02));
        Assert.That(greatest.Count(value => value > 1), Is.EqualTo(1));
        Assert.That(Report.Numbers(signal, "least")[^1], Is.EqualTo(-499).Within(0.02));
        Assert.That(report.Body.Contains("60 of the 70 signals", StringComparison.Ordinal), Is.EqualTo(signals == 70));
    }

    [Test]
    [Category("Thorough")]
    public void Plant_at_one_minute_for_a_year_is_under_five_megabytes_and_keeps_the_peaks_of_its_series()
    {
        var deck = Deck.Load("pumped-dhw").WithStep("1 min");

        var (report, series) = (Report.Of(deck), deck.Series());

        Assert.That(report.Bytes, Is.LessThan(5_000_000));
        Assert.That(
            report.Chart("series").GetProperty("signals").EnumerateArray()
                .Select(signal => (Report.Numbers(signal, "least").Min(), Report.Numbers(signal, "greatest").Max())),
            Is.EqualTo(series.Values.Skip(1).Select(column => ((double)(float)column.Min(), (double)(float)column.Max()))));
    }

    [Test]
    public void Map_shows_an_idle_tank_cooling_by_the_hour_whatever_the_deck_records()
    {
        var report = Report.Of(Decks.Parse("""
            simulation: { step: 25 min, start: 03-01 12:00, duration: 3 d }
            components:
              tank: { type: tank, volume: 100 l, nodes: 1, ua: 2 W/K, ambient: 20 degC, initial_temperature: 60 degC }
            output: { interval: 1 d, signals: [tank.loss] }
            """));

        var cells = Report.Numbers(report.Chart("days"), "values");
        var expected = Enumerable.Range(0, 72)
            .Select(hour => 20 + (40 * Math.Exp(-(hour + 0.5) * 3600 * 2 / (100 * Fluid.Water.SpecificHeat))));
        Assert.That(cells[12..84], Is.EqualTo(expected).Within(0.1));
        Assert.That(cells[..12].Concat(cells[84..]), Has.Exactly(24).NaN);
    }

    [Test]
    public void Ten_years_fit_the_same_bounds()
    {
        var report = Report.Of(Deck.Load("ics-athens").With("simulation.duration", "10 years"));

        Assert.That(report.Bytes, Is.LessThan(5_000_000));
        Assert.That(Report.Numbers(report.Chart("days"), "values"), Has.Length.EqualTo(730 * 24).And.None.NaN);
        Assert.That(Report.Numbers(report.Series("Solar"), "y"), Has.Length.EqualTo(120));
    }

    [TestCase("reference/hotel")]
    [TestCase("reference/pumped")]
    public void The_monthly_bars_agree_with_the_solar_fraction(string deck)
    {
        var report = Report.Of(Deck.Load(deck).With("simulation.duration", "59 d"));
        double January(string series) => Report.Numbers(report.Series(series), "y")[0];
        Assert.That(January("Solar") / (January("Solar") + January("Auxiliary")), Is.EqualTo(January("Solar fraction")).Within(0.001));
    }

    [Test]
    public void Deck_that_takes_no_step_has_its_answer_and_no_chart()
    {
        var report = Report.Of(Deck.Load("process-heat-published"));

        Assert.That(report.Results.Select(result => result.Name), Is.EquivalentTo(Deck.Load("process-heat-published").Run().Results.Keys));
        Assert.That(report.Html, Does.Not.Contain("<script"));
    }

    [Test]
    public void Sankey_of_every_bundled_deck_balances_and_has_no_circle([ValueSource(typeof(Deck), nameof(Deck.BundledNames))] string name)
    {
        var deck = Deck.Load(name).With("simulation.duration", "3 d");

        var (report, lines) = (Report.Of(deck), deck.Run().Balance.Lines);

        Assert.That(report.Charts.Any(chart => chart.Kind == "sankey"), Is.EqualTo(lines.Any(line => line.Energy != 0)));
        report.Charts.FindAll(chart => chart.Kind == "sankey").ForEach(chart => AssertSound(chart.Data, lines));
    }

    [Test]
    public void Heat_that_goes_round_is_netted_out_of_the_sankey()
    {
        var deck = Decks.Parse(Circle);

        var report = Report.Of(deck);

        AssertSound(report.Chart("sankey"), deck.Run().Balance.Lines);
        Assert.That(report.Body, Does.Contain("went round in a circle"));
    }

    [Test]
    public void Diagram_has_the_pipes_and_the_signals_of_the_deck()
    {
        var plant = Report.Of(Deck.Load("pumped-dhw").With("simulation.duration", "1 d")).Chart("plant");

        string[] Reads(string name) => plant.GetProperty("parts").EnumerateArray()
            .Single(part => part.GetProperty("name").GetString() == name).GetProperty("reads").Deserialize<string[]>();
        string[] keys = ["from", "fromPort", "to", "toPort", "closed"];
        var circuits = plant.GetProperty("pipes").EnumerateArray()
            .GroupBy(pipe => pipe.GetProperty("circuit").GetInt32(), pipe => string.Join(',', keys.Select(key => pipe.GetProperty(key))));
        Assert.That(circuits.Select(pipes => string.Join(' ', pipes.Order())), Is.EquivalentTo(new[]
        {
            "collector,,downcomer,,True downcomer,,tank,solar,True pump,,riser,,True riser,,collector,,True tank,solar,pump,,True",
            "heater,,taps,,False mains,,tank,load,False tank,load,valve,,False valve,,heater,,False",
        }));
        Assert.That(Reads("control"), Is.EquivalentTo(new[] { "collector", "tank" }));
        Assert.That(Reads("pump"), Is.EquivalentTo(new[] { "control", "glycol" }));
    }

    private static void AssertSound(JsonElement sankey, IReadOnlyList<BalanceLine> lines)
    {
        var roles = sankey.GetProperty("nodes").EnumerateArray().Select(node => node.GetProperty("role").GetString()).ToList();
        var flows = sankey.GetProperty("flows").EnumerateArray().Select(flow =>
            (From: flow.GetProperty("from").GetInt32(), To: flow.GetProperty("to").GetInt32(), Energy: flow.GetProperty("energy").GetDouble()))
                .ToList();
        var surplus = roles
            .Select((_, node) => flows.Sum(flow => flow.To == node ? flow.Energy : flow.From == node ? -flow.Energy : 0)).ToList();
        var entering = -surplus.Where((_, node) => flows.TrueForAll(flow => flow.To != node)).Sum();
        var crossing = lines.Where(line => line.Kind != BalanceKind.ToCircuit)
            .Select(line => (line.Kind == BalanceKind.Gain ? line.Energy : -line.Energy) / 3.6e6).ToList();
        Assert.That(flows.Select(flow => flow.Energy), Is.All.Positive);
        Assert.That(surplus.Where((_, node) => roles[node] is "component" or "circuit"), Is.All.EqualTo(0).Within(1e-7 * entering));
        Assert.That(entering,
            Is.EqualTo(Math.Max(crossing.Sum(heat => Math.Max(heat, 0)), crossing.Sum(heat => Math.Max(-heat, 0)))).Within(1e-4).Percent);
        for (var count = 0; count != flows.Count;)
        {
            count = flows.Count;
            flows = flows.FindAll(flow => flows.Exists(earlier => earlier.To == flow.From));
        }

        Assert.That(flows, Is.Empty, "These flows lie on or behind a circle.");
    }
}
