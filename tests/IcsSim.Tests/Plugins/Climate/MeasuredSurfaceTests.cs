namespace IcsSim.Tests.Plugins.Climate;

public class MeasuredSurfaceTests
{
    // The example of Reda and Andreas, "Solar position algorithm for solar radiation applications" (2004): at 12:30:30 the zenith angle is
    // 50.112 deg and the incidence angle 25.187 deg. Both include 0.016 deg of refraction.
    private const string Bench = """
        simulation: { start: "2003-10-17 12:30", duration: 1 min, step: 1 min }
        components:
          sun:
            type: measured-surface
            tilt: 30 deg
            azimuth: 170 deg
            sky: isotropic
            site: { latitude: 39.742476 deg, longitude: -105.1786 deg, utc_offset: -7 h }
        results:
          angle: { value: = mean(sun.incidence_angle), unit: deg }
          total: = mean(sun.irradiance)
          beam: = mean(sun.beam)
          sky: = mean(sun.sky_diffuse)
        """;

    // 600 W/m2 on the horizontal, of 1375.7 cos(50.128 deg) above the air, is a clearness of 0.6803. Erbs's diffuse share is then 0.2765.
    private const double Beam = 600 * (1 - 0.2765) * 0.90482 / 0.64107;
    private const double Sky = 600 * 0.2765 * 0.93301;
    private const double Ground = 600 * 0.2 * 0.06699;

    [Test]
    public void A_site_gives_the_incidence_angle() => Assert.That(Decks.Run(Bench)["angle"], Is.EqualTo(25.187).Within(0.03));

    [TestCase("global_horizontal", 600)]
    [TestCase("global", Beam + Sky + Ground)]
    public void Global_radiation_is_split_as_Erbs_has_it(string key, double irradiance)
    {
        var result = Decks.Run(Bench, $"sun.{key}={irradiance}");
        Assert.That(new[] { result["beam"], result["sky"], result["total"] }, Is.EqualTo(new[] { Beam, Sky, Beam + Sky + Ground }).Within(0.5).Percent);
        Assert.That(result.Warnings, Is.Empty);
    }

    [Test]
    public void Splitting_keeps_what_was_measured([Values("03:00", "06:20", "12:00")] string time, [Values(0, 90, 170)] double azimuth, [Values(0, 40, 1100)] double global) =>
        Assert.That(
            Decks.Run(Bench, $"simulation.start=10-17 {time}", "sun.sky=perez", "sun.tilt=80", $"sun.azimuth={azimuth}", $"sun.global={global}")["total"],
            Is.EqualTo(global).Within(1e-6));

    [TestCase(100, 400)]
    [TestCase(520, 0)]
    public void The_beam_is_what_the_diffuse_leaves_of_the_global(double diffuse, double beam)
    {
        var result = Decks.Run(Bench, "sun.global=500", $"sun.sky_diffuse={diffuse}");
        Assert.That(new[] { result["beam"], result["total"] }, Is.EqualTo(new[] { beam, 500 }).Within(1e-9));
    }

    [Test]
    public void Sunshine_at_night_points_to_the_site() =>
        Assert.That(Decks.Run(Bench, "sun.global=500", "sun.site.longitude=105").Warnings.Single(), Does.Contain("sign of its longitude"));

    [TestCase("global: 500 W/m2", "give 'sky_diffuse' or a site")]
    [TestCase("global: 500 W/m2, beam: 400 W/m2", "not both")]
    [TestCase("global_horizontal: 500 W/m2", "needs a site")]
    [TestCase("site: { latitude: 0, longitude: 0, utc_offset: 0 }, incidence_angle: 5 deg", "or a site, not both")]
    [TestCase("dew_point: 5 degC, humidity: 50 %", "not both")]
    [TestCase("long_wave: -80 W/m2", "net reading")]
    public void Inputs_that_clash_or_fall_short_are_refused(string keys, string cause) => Assert.That(
        () => Decks.Run($"simulation: {{ duration: 1 h }}\ncomponents: {{ sun: {{ type: measured-surface, {keys} }} }}"),
        Throws.TypeOf<InputException>().With.Message.Contains(cause));
}
