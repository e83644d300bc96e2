namespace IcsSim.Tests.Plugins.Thermal;

public class CollectorTests
{
    private const string Bench = """
        simulation: { duration: 1 h }
        components:
          sun: { type: measured-surface, tilt: 45 deg, beam: 1000 W/m2, air_temperature: 30 degC }
          mains: { type: mains, temperature: 50 degC }
          pump: { type: pump, flow: 0.04 kg/s }
          collector: { type: flat-plate, area: 2 m2, eta0: 0.8, a1: 4 W/m2K, test_flow: 0.02 kg/s/m2 }
          drain: { type: drain }
        circuits: [mains -> pump -> collector -> drain]
        results:
          gain: = mean(collector.gain)
          loss: = mean(collector.loss)
          outlet: = mean(drain.inlet_temperature)
          stagnation: = total(collector.stagnating)
        """;

    // 2 m2 (800 W/m2 - 4 W/m2K 20 K)
    private const double RatedGain = 1440;

    [TestCase(0.01, 0.9306)]
    [TestCase(0.04, 1)]
    [TestCase(0.4, 1.0222)]
    public void Away_from_the_test_flow_the_curve_is_corrected(double flow, double correction) =>
        Assert.That(Decks.Run(Bench, $"pump.flow={flow}")["gain"] / RatedGain, Is.EqualTo(correction).Within(0.00005));

    [Test]
    public void A_hundred_panels_in_parallel_gain_and_lose_a_hundred_times_as_much()
    {
        var result = Decks.Run(Bench, "collector.area=200", "pump.flow=4");
        Assert.That(new[] { result["gain"], result["loss"] }, Is.EqualTo(new[] { 100 * RatedGain, 100 * 160 }).Within(1e-6));
    }

    [Test]
    public void Panels_in_series_follow_the_series_correction()
    {
        // Duffie and Beckman, section 10.5: (1 - (1 - K)^N) / (N K), with K = A F_R U_L / (m cp) of one panel.
        var k = 2 * 4 / (0.04 * 4186);
        Assert.That(Decks.Run(Bench, "collector.area=6", "collector.series=3")["gain"], Is.EqualTo(RatedGain * (1 - Math.Pow(1 - k, 3)) / k).Within(1e-6));
    }

    [Test]
    public void Two_panels_in_one_model_equal_two_models_in_series()
    {
        var two = Bench.Replace("-> drain", "-> second -> drain").Replace("  drain:", "  second: { type: flat-plate, area: 2 m2, eta0: 0.8, a1: 4 W/m2K, a2: 0.02 W/m2K2 }\n  drain:");
        Assert.That(
            Decks.Run(Bench, "collector.a2=0.02", "collector.area=4", "collector.series=2", "pump.flow=0.02")["outlet"],
            Is.EqualTo(Decks.Run(two, "collector.a2=0.02", "pump.flow=0.02")["outlet"]).Within(1e-9));
    }

    [Test]
    public void At_the_test_flow_a_datasheet_is_reproduced([Values("inlet", "mean")] string ratedOn)
    {
        var result = Decks.Run(Bench, $"collector.rated_on={ratedOn}", "collector.a2=0.015");
        var excess = (ratedOn == "mean" ? (50 + result["outlet"]) / 2 : 50) - 30;
        Assert.That(result["gain"], Is.EqualTo(2 * (800 - (4 * excess) - (0.015 * excess * excess))).Within(1e-6));
    }

    [TestCase(60, 0.8)]
    [TestCase(70, 0.6152)]
    [TestCase(80, 0.0482)]
    [TestCase(85, 0)]
    [TestCase(120, 0)]
    public void The_angle_modifier_is_neither_cut_off_nor_negative(double angle, double modifier) =>
        Assert.That(Decks.Run(Bench, "collector.b0=0.2", $"sun.incidence_angle={angle}", "mains.temperature=30")["gain"] / 1600, Is.EqualTo(modifier).Within(0.00005));

    [TestCase(15, 0.99)]
    [TestCase(45, 0.93)]
    [TestCase(75, 0.44)]
    public void A_tabulated_modifier_is_linear_between_its_points(double angle, double modifier) => Assert.That(
        Decks.Run(Bench, "collector.modifier={ angles: [30 deg, 60 deg], values: [0.98, 0.88] }", $"sun.incidence_angle={angle}", "mains.temperature=30")["gain"] / 1600,
        Is.EqualTo(modifier).Within(1e-9));

    [Test]
    public void A_rated_diffuse_modifier_acts_on_sky_and_ground() => Assert.That(
        Decks.Run(Bench, "collector.b0=0.2", "collector.diffuse_modifier=0.9", "sun.beam=0", "sun.sky_diffuse=300", "sun.ground_reflected=100", "mains.temperature=30")["gain"],
        Is.EqualTo(2 * 0.8 * 0.9 * 400).Within(1e-9));

    [Test]
    public void An_idle_collector_stagnates_without_gain()
    {
        var result = Decks.Run(Bench, "collector.a1=3.5", "collector.a2=0.015", "collector.rated_on=inlet", "pump.flow=0");
        Assert.That(new[] { result["outlet"], result["gain"], result["stagnation"] }, Is.EqualTo(new[] { 172.07, 0, 1 }).Within(0.005));
        Assert.That(result.Warnings.Single(), Does.Contain("stagnates").And.Contain("172 degC"));
    }

    // Along the absorber, m cp dT/dA = S - a1 dT - a2 dT^2. A rating on the mean temperature is close to that law.
    [Test]
    public void With_heat_capacity_it_follows_a_bent_curve_along_the_absorber([Values(0.01, 0.2)] double flow)
    {
        var excess = MathNet.Numerics.OdeSolvers.RungeKutta.FourthOrder(20, 0, 2, 200, (_, x) => (800 - (4 * x) - (0.015 * x * x)) / (flow * 4186))[^1];
        Assert.That(
            SettledGain("collector.rated_on=mean", "collector.a2=0.015", "collector.a5=7 kJ/m2K", $"pump.flow={flow}"),
            Is.EqualTo(flow * 4186 * (excess - 20)).Within(0.5).Percent);
    }

    [TestCase(0.01, 0)]
    [TestCase(0.2, 0)]
    [TestCase(0.04, 0.015)]
    public void With_heat_capacity_it_settles_at_the_same_gain(double flow, double a2)
    {
        foreach (var ratedOn in new[] { "inlet", "mean" })
        {
            string[] changes = [$"collector.rated_on={ratedOn}", $"collector.a2={a2}", $"pump.flow={flow}"];
            Assert.That(SettledGain([.. changes, "collector.a5=7 kJ/m2K"]), Is.EqualTo(SettledGain(changes)).Within(0.5).Percent);
        }
    }

    // a5 dT/dt = S - a1 dT, from the air's temperature, for an hour.
    [Test]
    public void With_heat_capacity_an_idle_collector_warms_with_its_time_constant([Values("1 min", "1 h")] string step)
    {
        var stored = Decks.Parse(Bench, "collector.rated_on=mean", "collector.a5=7 kJ/m2K", "collector.initial_temperature=30", "pump.flow=0")
            .WithStep(step).Run().Balance.Lines.Single(line => line.Kind == IcsSim.Engine.BalanceKind.Stored);
        Assert.That(stored.Energy, Is.EqualTo(2 * 7000 * 200 * (1 - Math.Exp(-4 * 3600.0 / 7000))).Within(0.05).Percent);
    }

    [Test]
    public void A_heat_capacity_in_the_wrong_unit_is_refused() =>
        Assert.That(Decks.Errors(Bench, "collector.a5=7 J/m2K").Single().Message, Does.Contain("kJ/m2K"));

    [Test]
    public void A_trickle_leaves_at_the_stagnation_temperature_and_no_hotter([Values("inlet", "mean")] string ratedOn) => Assert.That(
        Decks.Run(Bench, "collector.a1=3.5", "collector.a2=0.015", "pump.flow=1e-5", $"collector.rated_on={ratedOn}")["outlet"],
        Is.EqualTo(172.07).Within(0.005));

    private static double SettledGain(params string[] changes) =>
        Decks.Run(Bench.Replace("mean(collector.gain)", "final(collector.gain)"), [.. changes, "simulation.duration=4"])["gain"];
}
