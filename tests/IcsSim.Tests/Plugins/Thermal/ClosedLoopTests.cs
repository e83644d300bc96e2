using IcsSim.Plugins.Thermal;

namespace IcsSim.Tests.Plugins.Thermal;

/// <summary>A tank whose water comes round again within a step. A pipe in warm or cold surroundings makes the loop linear.</summary>
public class ClosedLoopTests
{
    private const double Cp = 4186;

    private const string Plant = """
        simulation: { duration: 4 h, step: 1 h }
        components:
          tank: { type: tank, volume: 300 l, ua: 0 W/K, conductivity: 0, initial_temperature: 30 degC, ports: { solar: { inlet: 1, outlet: 0 } } }
          pump: { type: pump, flow: 500 kg/h }
          source: { type: pipe, ua: 60 W/K, ambient: 90 degC }
          mains: { type: mains, temperature: 10 degC }
          tap: { type: pump, flow: 0 kg/h }
          drain: { type: drain }
        circuits: [tank.solar -> pump -> source -> tank.solar, mains -> tank.load -> tap -> drain]
        results:
          end: = final(tank.end_temperature)
          top: = mean(tank.top_temperature)
          bottom: = mean(tank.bottom_temperature)
          hottest: = max(tank.end_temperature)
        output: { signals: [tank.top_temperature] }
        """;

    // The limit is half a per cent of the 60 K that drive the loop.
    [TestCase(10, 1, 500, 0, 90)]
    [TestCase(10, 1, 500, 60, 90)]
    [TestCase(13, 1, 250, 30, 90)]
    [TestCase(40, 1, 1500, 60, 90)]
    [TestCase(10, 0.65, 500, 60, 90)]
    [TestCase(10, 1, 60, 100, 90)]
    [TestCase(10, 1, 500, 20, -30)]
    [TestCase(3, 1, 500, 60, 90)]
    [TestCase(1, 1, 500, 60, 90)]
    public void Steps_of_an_hour_follow_an_explicit_integration_in_seconds(int nodes, double inlet, double flow, double drawn, double source)
    {
        var result = Decks.Run(
            Plant.Replace("inlet: 1", $"inlet: {inlet}"), $"tank.nodes={nodes}", $"pump.flow={flow}", $"tap.flow={drawn}", $"source.ambient={source}");
        var (end, top, bottom) = Integrate(nodes, (int)((1 - inlet) * nodes), flow / 3600, drawn / 3600, source);
        Assert.That(new[] { result["end"], result["top"], result["bottom"] }, Is.EqualTo(new[] { end, top, bottom }).Within(0.3));
        Assert.That(result["balance_residual"], Is.LessThan(1e-12));
    }

    // The source gives the share s of its way to 90 degC and the coil the share e of the way back, so the tank nears 90 degC
    // through a conductance of m cp / (1/s + 1/e - 1). The trapezoidal rule's own error over four steps of an hour is 0.05 K.
    [Test]
    public void A_coil_in_a_loop_warms_a_mixed_tank_exponentially([Values("1 min", "1 h")] string step, [Values(0.1, 0.8)] double effectiveness)
    {
        const double Rate = 500 * Cp / 3600;
        var conductance = Rate / ((1 / (1 - Math.Exp(-60 / Rate))) + (1 / effectiveness) - 1);
        var deck = Decks.Parse(Plant.Replace("ports: { solar: { inlet: 1, outlet: 0 } }", $"nodes: 1, coils: {{ solar: {{ effectiveness: {effectiveness} }} }}"));
        Assert.That(deck.WithStep(step).Run()["end"], Is.EqualTo(90 - (60 * Math.Exp(-conductance * 4 * 3600 / (300 * Cp)))).Within(0.1));
    }

    // All is at 30 degC, so any heat comes of weights that were worked out for other flows.
    [Test]
    public void A_coil_that_has_stopped_takes_no_part_in_a_later_draw()
    {
        var deck = Decks.Parse(
            Plant.Replace("ports: { solar: { inlet: 1, outlet: 0 } }", "nodes: 2, coils: { solar: { effectiveness: 0.1, inlet: 1 } }"),
            "source.ambient=30", "simulation.step=1 min", "mains.temperature=30",
            "pump.flow== if(time.hour < 1, 500 kg/h, 0)", "tap.flow== if(time.hour < 1 or time.hour > 3, 300 kg/h, 0)");
        Assert.That(deck.Series()["tank.top_temperature"], Is.All.EqualTo(30).Within(1e-9));
    }

    [Test]
    public void A_small_heater_in_a_loop_does_not_carry_the_tank_past_its_set_point([Values(1, 10)] int nodes, [Values(2, 2.6, 3, 3.3, 5, 9)] double power)
    {
        var result = Decks.Run(
            Plant.Replace("type: pipe, ua: 60 W/K, ambient: 90 degC", $"type: heater, setpoint: 60 degC, max_power: {power} kW"),
            $"tank.nodes={nodes}", "simulation.duration=9");
        Assert.That(result["hottest"], Is.InRange(59.8, 60.05));
    }

    // The valve's flow differs from what the tank expected, and a loop through two layers turns those over many times in a step.
    [TestCase(1, 0, 300, "eu-l")]
    [TestCase(1, 0, 2000, "eu-l")]
    [TestCase(0.2, 0.1, 90, "hourly")]
    [TestCase(0.05, 0, 90, "hourly")]
    [TestCase(0.35, 0, 200, "evening")]
    [TestCase(0.45, 0, 200, "hourly")]
    [TestCase(0.55, 0.1, 400, "evening")]
    [TestCase(0.75, 0, 150, "hourly")]
    public void No_layer_falls_below_the_coldest_water_that_enters(double inlet, double outlet, double flow, string profile)
    {
        var result = Decks.Run($$"""
            simulation: { duration: 60 d, step: 1 h }
            components:
              tank: { type: tank, volume: 140 l, ambient: 12 degC, initial_temperature: 12 degC, ports: { solar: { inlet: {{inlet}}, outlet: {{outlet}} } } }
              pump: { type: pump, flow: {{flow}} kg/h, running: = sin(time.elapsed / 5 h * 1 rad) > 0.3 }
              source: { type: pipe, ua: 30 W/K, ambient: 120 degC }
              mains: { type: mains, temperature: 12 degC }
              valve: { type: tempering-valve, setpoint: 45 degC }
              taps: { type: draw, profile: {{profile}}, daily: 450 l }
            circuits: [tank.solar -> pump -> source -> tank.solar, mains -> tank.load -> valve -> taps]
            results: { coldest: = min(tank.bottom_temperature) }
            """);
        Assert.That(result["coldest"], Is.InRange(11.95, 13));
    }

    // Upwind steps of a second with the net flow between layers; an inversion is mixed until none is left.
    private static (double End, double Top, double Bottom) Integrate(int nodes, int inlet, double flow, double drawn, double source)
    {
        const int Seconds = 4 * 3600;
        double[] layers = [.. Enumerable.Repeat(30.0, nodes)];
        double top = 0, bottom = 0;
        for (var second = 0; second < Seconds; second++)
        {
            double[] before = [.. layers];
            (top, bottom) = (top + before[0], bottom + before[^1]);
            for (var i = 0; i < nodes; i++)
            {
                var gained = (i == inlet ? flow * (source + ((before[^1] - source) * Math.Exp(-60 / (flow * Cp))) - before[i]) : 0)
                    + (i == nodes - 1 ? drawn * (10 - before[i]) : Math.Max(0, drawn - (i >= inlet ? flow : 0)) * (before[i + 1] - before[i]))
                    + (i > inlet ? Math.Max(0, flow - drawn) * (before[i - 1] - before[i]) : 0);
                layers[i] += gained * nodes / 300;
            }

            Buoyancy.Mix(layers);
        }

        return (layers.Average(), top / Seconds, bottom / Seconds);
    }
}
