namespace IcsSim.Tests.Plugins.Thermal;

public class PipingTests
{
    private const string Line = """
        simulation: { duration: 1 h }
        components:
          mains: { type: mains, temperature: 60 degC }
          pump: { type: pump, flow: 0.01 kg/s }
          part: { type: pipe, length: 20 m, loss_per_length: 0.5 W/mK, ambient: 10 degC }
          drain: { type: drain }
        circuits: [mains -> pump -> part -> drain]
        results:
          outlet: = final(drain.inlet_temperature)
          heat: { value: = total(part.heat), unit: J }
        """;

    private const string Exchange = """
        simulation: { duration: 1 h }
        components:
          hot: { type: mains, temperature: 70 degC }
          cold: { type: mains, temperature: 10 degC }
          a: { type: pump, flow: 0.1 kg/s }
          b: { type: pump, flow: 0.2 kg/s }
          exchanger: { type: heat-exchanger, ua: 418.6 W/K }
          drain_a: { type: drain }
          drain_b: { type: drain }
        circuits:
          - hot -> a -> exchanger.hot -> drain_a
          - cold -> b -> exchanger.cold -> drain_b
        results:
          effectiveness: = mean(exchanger.transferred) / (418.6 W/K * 60 K)
        """;

    [Test]
    public void A_massless_pipe_decays_exponentially() =>
        Assert.That(Decks.Run(Line)["outlet"], Is.EqualTo(10 + (50 * Math.Exp(-10 / 41.86))).Within(1e-9));

    [Test]
    public void Warming_a_pipe_takes_the_heat_of_its_water_and_its_wall([Values("1 min", "1 h")] string step)
    {
        var result = Decks.Parse(Line, "part.loss_per_length=0", "part.diameter=20 mm", "part.wall_capacity=200 J/mK", "simulation.duration=12").WithStep(step).Run();
        Assert.That(result["heat"], Is.EqualTo(-20 * ((Math.PI * 0.01 * 0.01 * 1000 * 4186) + 200) * 40).Within(1e-4).Percent);
    }

    // A step in the inlet passes n mixed segments as the gamma distribution does; here after one flush of eight, in one pipe or two.
    [Test]
    public void A_front_passes_a_pipe_as_it_passes_mixed_tanks_in_series([Values] bool inTwo, [Values("10 s", "1 h")] string step)
    {
        var pipe = $"{{ type: pipe, length: {(inTwo ? 10 : 20)} m, segments: {(inTwo ? 4 : 8)}, wall_capacity: 1255.8 J/mK, ua: 0, ambient: 10 degC }}";
        var result = Decks.Run($$"""
            simulation: { duration: 10 min, step: {{step}} }
            components:
              mains: { type: mains, temperature: 60 degC }
              pump: { type: pump, flow: 0.01 kg/s }
              a: {{pipe}}
              b: {{(inTwo ? pipe : "{ type: tee }")}}
              drain: { type: drain }
            circuits: [mains -> pump -> a -> b -> drain]
            results: { outlet: = mean(drain.inlet_temperature) }
            """);
        var passed = MathNet.Numerics.Integrate.OnClosedInterval(x => MathNet.Numerics.Distributions.Gamma.CDF(8, 8, x), 0, 1);
        Assert.That(result["outlet"], Is.EqualTo(20 + (40 * passed)).Within(0.1));
    }

    [Test]
    public void An_idle_pipe_cools_with_its_time_constant()
    {
        var stored = Decks.Run(Line, "pump.flow=0", "part.wall_capacity=1800 J/mK").Balance.Lines.Single(line => line.Kind == IcsSim.Engine.BalanceKind.Stored);
        Assert.That(stored.Energy, Is.EqualTo(-36_000 * 10 * (1 - Math.Exp(-1))).Within(1e-6));
    }

    // Counterflow at NTU = 1, as tabulated by Kays and London.
    [TestCase(0.2, 0.565)]
    [TestCase(0.1, 0.5)]
    [TestCase(0, 0)]
    public void A_counterflow_exchanger_has_its_textbook_effectiveness(double coldFlow, double effectiveness)
    {
        var result = Decks.Run(Exchange, $"b.flow={coldFlow}");
        Assert.That(result["effectiveness"], Is.EqualTo(effectiveness).Within(0.0005));
        Assert.That(result["balance_residual"], Is.LessThan(1e-9));
    }

    [Test]
    public void An_exchanger_into_a_stratified_tank_keeps_the_first_law_at_every_step([Values(60, 3600)] int step)
    {
        var deck = Decks.Parse($$"""
            simulation: { start: 06-01, duration: 2 d, step: {{step}} s }
            components:
              weather: { type: weather, file: athens }
              roof: { type: surface, tilt: 30 deg }
              collector: { type: flat-plate, area: 4 m2, eta0: 0.75, a1: 4 W/m2K, a2: 0.01 W/m2K2 }
              glycol: { type: glycol }
              control: { type: differential-controller, hot: = collector.outlet_temperature, cold: = tank.bottom_temperature }
              outer: { type: pump, volume_flow: 200 l/h, fluid: glycol, running: = control.running, rated_power: 40 W, heat_share: 0.5 }
              inner: { type: pump, flow: 150 kg/h, running: = control.running }
              exchanger: { type: heat-exchanger, effectiveness: 0.5 }
              tank: { type: tank, volume: 300 l }
            circuits:
              - outer -> collector -> exchanger.hot -> outer
              - tank.solar -> inner -> exchanger.cold -> tank.solar
            results: { end: = final(tank.end_temperature) }
            """);
        var result = Decks.Simulator.Compile(deck).Run([], ledgerPeriod: step, default);
        Assert.That(result["balance_residual"], Is.LessThan(1e-6));
        Assert.That(result["end"], Is.GreaterThan(40));
    }

    [TestCase(70, 45, 54.55, 0)]
    [TestCase(30, 45, 100, 1744.17)]
    public void The_tap_gets_its_set_point_from_a_hot_store_or_a_cold_one(double store, double tap, double drawn, double auxiliary)
    {
        var result = Decks.Run($$"""
            simulation: { duration: 1 h }
            components:
              mains: { type: mains, temperature: 15 degC }
              tank: { type: tank, volume: 1e6 m3, ua: 0, initial_temperature: {{store}} degC }
              valve: { type: tempering-valve, setpoint: 45 degC }
              heater: { type: heater, setpoint: 45 degC }
              taps: { type: draw, events: [{ at: "00:00", duration: 1 h, flow: 100 kg/h }] }
            circuits: [mains -> tank.load -> valve -> heater -> taps]
            results:
              tap: = mean(taps.inlet_temperature)
              drawn: { value: = mean(tank.load.flow), unit: kg/h }
              auxiliary: = mean(heater.power)
            """);
        Assert.That(new[] { result["tap"], result["drawn"], result["auxiliary"] }, Is.EqualTo(new[] { tap, drawn, auxiliary }).Within(0.005));
    }

    [Test]
    public void A_heater_at_its_rating_falls_short_of_its_set_point_and_says_so()
    {
        var result = Decks.Run(Line.Replace("type: pipe, length: 20 m, loss_per_length: 0.5 W/mK, ambient: 10 degC", "type: heater, setpoint: 90 degC, max_power: 418.6 W"));
        Assert.That(result["outlet"], Is.EqualTo(70).Within(1e-9));
        Assert.That(result.Warnings.Single(), Does.Contain("for 1 h, and falls short by 0.8 kWh"));
    }

    [Test]
    public void A_glycol_loop_carries_the_mass_and_heat_of_its_own_fluid()
    {
        var result = Decks.Run("""
            simulation: { duration: 1 h }
            components:
              brine: { type: fluid, specific_heat: 3500 J/kgK, density: 1040 kg/m3 }
              pump: { type: pump, volume_flow: 360 l/h, fluid: brine }
              heater: { type: heater, setpoint: 50 degC }
              cooler: { type: pipe, ua: 1e9 W/K, ambient: 40 degC }
            circuits: [pump -> heater -> cooler -> pump]
            results: { power: = mean(heater.power) }
            """);
        Assert.That(result["power"], Is.EqualTo(0.104 * 3500 * 10).Within(1e-6));
    }

    [Test]
    public void Water_below_freezing_raises_a_warning() =>
        Assert.That(Decks.Run(Line, "pump.flow=0", "part.ambient=-5").Warnings.Single(), Does.Contain("part: It is colder than the freezing point of water"));
}
