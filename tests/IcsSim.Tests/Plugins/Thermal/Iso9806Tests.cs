namespace IcsSim.Tests.Plugins.Thermal;

public class Iso9806Tests
{
    private const string Bench = """
        simulation: { duration: 6 h }
        components:
          sun: { type: measured-surface, tilt: 45 deg, beam: 1000 W/m2, air_temperature: 20 degC }
          mains: { type: mains, temperature: 20 degC }
          pump: { type: pump, flow: 0.02 kg/s }
          collector: { type: collector, area: 1 m2, eta0: 0.5, a1: 2 W/m2K }
          drain: { type: drain }
        circuits: [mains -> pump -> collector -> drain]
        results:
          gain: = final(collector.gain)
          outlet: = final(collector.outlet_temperature)
          absorbed: = final(collector.absorbed)
        """;

    private const string Table = "{ angles: [40 deg], values: [0.9] }";

    // sigma (293.15 K)^4
    private const double BlackBody = 418.766;

    [Test]
    public void Every_term_of_the_equation_counts([Values(0, 3)] double reference, [Values(1, 5)] double wind, [Values(0, 10_000)] double a5)
    {
        var result = Run(
            "rated_on=mean; a1=4; a2=0.01; a3=0.5; a4=0.4; a6=0.01; a7=0.05; a8=1e-6; diffuse_modifier=0.9; wind_factor=0.5; "
            + $"a5={a5}; reference_wind={reference}; sun.wind_speed={2 * wind}; sun.long_wave=300; sun.sky_diffuse=200; mains.temperature=60");
        var (u, excess) = (wind - reference, ((60 + result["outlet"]) / 2) - 20);
        var expected = (0.5 * 1000) + (0.5 * 0.9 * 200) - (4 * excess) - (0.01 * excess * excess) - (0.5 * u * excess) + (0.4 * (300 - BlackBody))
            - (0.01 * u * 1200) - (0.05 * u * (300 - BlackBody)) - (1e-6 * Math.Pow(excess, 4));
        Assert.That(result["gain"], Is.EqualTo(expected).Within(a5 == 0 ? 0.001 : 0.5).Percent);
        Assert.That(result.Warnings, Is.Empty);
    }

    // At a large flow the mean temperature is the inlet's, and so the air's.
    [Test]
    public void A_gale_does_not_raise_the_gain([Values(0, 10_000)] double a5) => Assert.That(
        Run($"rated_on=mean; a1=15; a3=8; reference_wind=0; a5={a5}; sun.wind_speed=25; pump.flow=5")["gain"], Is.EqualTo(500).Within(2.5).Percent);

    // 2 x + 3e-6 x^4 = 500 at x = 100.
    [Test]
    public void Radiation_losses_lower_the_stagnation_temperature([Values(0, 5000)] double a5) =>
        Assert.That(Run($"rated_on=mean; a8=3e-6; a5={a5}; pump.flow=0")["outlet"], Is.EqualTo(120).Within(0.001));

    [Test]
    public void Under_a_night_sky_an_idle_absorber_is_colder_than_the_air([Values(0, 5000)] double a5)
    {
        var result = Run($"rated_on=mean; a1=10; a4=0.5; a5={a5}; pump.flow=0; sun.beam=0; sun.long_wave={BlackBody - 100}");
        Assert.That(new[] { result["outlet"], result["absorbed"] }, Is.EqualTo(new[] { 15.0, 0 }).Within(0.001));
    }

    // At 20 degC, half humidity has its dew point at 9.26 degC. Swinbank's sky is at 277.06 K.
    [TestCase("sun.dew_point=10", 0.7743, false)]
    [TestCase("sun.humidity=50 %", 0.7691, false)]
    [TestCase("sun.wind_speed=0", 0.7979, true)]
    public void A_tilted_absorber_sees_its_share_of_a_clear_sky(string change, double emissivity, bool isAssumed)
    {
        var result = Run($"rated_on=mean; a1=10; a4=1; pump.flow=0; sun.beam=0; sun.tilt=60; {change}");
        Assert.That(result["outlet"], Is.EqualTo(20 - (0.75 * (1 - emissivity) * BlackBody / 10)).Within(0.005));
        Assert.That(result.Warnings, isAssumed ? Has.One.Contains("Swinbank") : Is.Empty);
    }

    // The bench's sun moves across the slope.
    [TestCase("up-slope", 1.2)]
    [TestCase("horizontal", 0.9)]
    public void Tubes_take_the_transversal_table_across_them(string tubes, double modifier) => Assert.That(
        Run($"tubes={tubes}; transversal={{ angles: [40 deg], values: [1.2] }}; longitudinal={Table}; sun.incidence_angle=40")["gain"],
        Is.EqualTo(500 * modifier).Within(1e-6));

    [TestCase("up-slope", 45, 1.12426)]
    [TestCase("up-slope", 60, 1.3)]
    [TestCase("up-slope", 75, 0.65)]
    [TestCase("up-slope", 90, 0)]
    [TestCase("horizontal", 45, 1)]
    public void A_negative_b0_gains_across_the_tubes_and_stays_bounded(string tubes, double angle, double modifier) =>
        Assert.That(Run($"tubes={tubes}; b0=-0.3; sun.incidence_angle={angle}")["gain"] / 500, Is.EqualTo(modifier).Within(1e-5));

    [TestCase("b0=-0.2", "K = 1 - b0 (1/cos(angle) - 1)")]
    [TestCase($"transversal={Table}; longitudinal={Table}", "'tubes: up-slope' or")]
    [TestCase($"transversal={Table}; tubes=up-slope", "'longitudinal' table too")]
    [TestCase($"longitudinal={Table}; tubes=up-slope", "'transversal' table too")]
    [TestCase($"modifier={Table}; longitudinal={Table}", "Give one table")]
    [TestCase("a3=0.5", "ISO 9806:2013")]
    [TestCase("a3=1.7; reference_wind=3", "In still air")]
    [TestCase("eta0=76", "76 % or 0.76")]
    [TestCase("diffuse_modifier=93", "It is a share")]
    [TestCase("a2=15", "times 1000")]
    [TestCase("a3=1.7 kJ/m3K", "not in kJ")]
    [TestCase("a5=7313 kJ/m2K", "7000 J/m2K is 7 kJ/m2K")]
    [TestCase("a6=3", "times 1000")]
    [TestCase("a8=1.2", "power of ten")]
    [TestCase("test_flow=0.04 kg/s", "Divide a sheet's flow")]
    [TestCase("modifier={ angles: [50 deg], values: [94] }", "94 % is 0.94")]
    [TestCase("modifier={ angles: [0.5 deg, 1 deg, 1.3 deg], values: [1, 0.9, 0.5] }", "in rad")]
    public void A_sheet_that_cannot_be_is_refused_with_the_cause(string changes, string cause) =>
        Assert.That(Decks.Errors(Bench, Changes(changes)).Single().Message, Does.Contain(cause));

    [TestCase("a2=0.015", "'rated_on: mean'")]
    [TestCase("a5=7000; type=flat-plate", "'rated_on: mean'")]
    [TestCase("diffuse_modifier=0.9; rated_on=inlet", "'rated_on: mean'")]
    [TestCase("eta0=0.76 %", "It is a share")]
    [TestCase("a1=0.6", "Btu")]
    [TestCase("a1=13", "kJ/h/m2K")]
    [TestCase("a2=0.15; rated_on=mean", "power of ten")]
    [TestCase("test_flow=72", "per hour")]
    public void An_unlikely_sheet_gets_a_warning_with_the_cause(string changes, string cause) =>
        Assert.That(Run(changes).Warnings.Single(), Does.Contain(cause));

    [Test]
    public void A_curved_rating_that_is_said_to_be_on_the_inlet_is_believed() => Assert.That(Run("a2=0.015; rated_on=inlet").Warnings, Is.Empty);

    private static IcsSim.Engine.RunResult Run(string changes) => Decks.Run(Bench, Changes(changes));

    // A key without a component is the collector's.
    private static string[] Changes(string changes) =>
        [.. changes.Split("; ").Select(change => change.Split('=')[0].Contains('.') ? change : $"collector.{change}")];
}
