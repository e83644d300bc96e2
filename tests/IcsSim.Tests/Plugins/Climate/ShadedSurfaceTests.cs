using IcsSim.Engine;
using IcsSim.Tests.Weather;

namespace IcsSim.Tests.Plugins.Climate;

internal sealed class ShadedSurfaceTests
{
    private const string Hills = "horizon: { azimuths: [north, east, south, west], elevations: [8 deg, 15 deg, 4 deg, 20 deg] }";
    private const string Houses =
        "obstacles: [{ from: 350 deg, to: 10 deg, elevation: 50 deg }, { from: 140 deg, to: 165 deg, height: 8 m, distance: 10 m }]";
    private const string Field = "rows: { count: 4, pitch: 3 m, slant_height: 2 m }";
    private const string Everything = $"{Hills}, {Houses}, {Field}";

    private static readonly string[] Parts = ["beam", "sky", "ground"];

    [Test]
    public void Hourly_year_is_that_of_shorter_steps([Values("1 min", "7 min")] string step, [Values(37.9, -33.9, 69)] double latitude)
    {
        using var folder = new ScratchFolder();
        var deck = Decks.Parse(Roof(Everything), $"roof.azimuth={(latitude < 0 ? 340 : 200)} deg").WithWeather(Climate(folder, latitude));
        var (hourly, fine) = (deck.Run(), deck.WithStep(step).Run());
        TestContext.Out.WriteLine($"Largest difference {Parts.Max(part => Math.Abs((hourly[part] / fine[part]) - 1)):P4}");
        Assert.That(hourly["shade"], Is.GreaterThan(0.05 * hourly["open"]));
        Assert.That(Parts.Select(part => hourly[part]), Is.EqualTo(Parts.Select(part => fine[part])).Within(0.1).Percent);
    }

    [Test]
    public void Heater_in_the_shade_gives_the_same_year_at_an_hour_as_at_a_minute()
    {
        var text = File.ReadAllText(Path.Combine(ReferenceData.RepositoryRoot, "decks", "pumped-dhw.yaml"));
        var deck = Decks.Parse(text.Replace("sky: = sky }", $"sky: = sky, {Everything} }}"));
        var (hourly, fine) = (deck.Run()["solar_fraction"], deck.WithStep("1 min").Run()["solar_fraction"]);
        TestContext.Out.WriteLine($"Solar fraction {hourly:0.0000} at 1 h, {fine:0.0000} at 1 min");
        Assert.That(hourly, Is.EqualTo(fine).Within(0.003).And.LessThan(Deck.Load("pumped-dhw").Run()["solar_fraction"] - 0.02));
    }

    [TestCase(37.9, 180, 36)]
    [TestCase(37.9, 95, 70)]
    [TestCase(-33.9, 0, 30)]
    [TestCase(-33.9, 310, 90)]
    public void Hourly_beam_is_the_sum_of_each_minutes_by_the_profile_angle(double latitude, double azimuth, double tilt)
    {
        using var folder = new ScratchFolder();
        var deck = Decks.Parse(Roof($"{Houses}, {Field}"), $"roof.azimuth={azimuth} deg", $"roof.tilt={tilt} deg",
            $"open.azimuth={azimuth} deg", $"open.tilt={tilt} deg", "simulation.start=06-15", "simulation.duration=200 d")
            .WithWeather(Climate(folder, latitude));
        var minutes = deck.WithStep("1 min").Series();
        var expected = minutes["open.beam"].Select((beam, minute) =>
        {
            var (bearing, height) = (minutes["weather.sun_azimuth"][minute], 90 - minutes["weather.sun_zenith"][minute]);
            var isHidden = (bearing is > 350 or < 10 && height < 50) || (bearing is > 140 and < 165 && height < 38.6598);

            // The law of sines, in the triangle of two lower edges and the shadow's edge.
            var profile = double.Atan2Pi(double.TanPi(height / 180), double.CosPi((bearing - azimuth) / 180));
            var lit = Math.Clamp(3 / 2.0 * double.SinPi(profile) / double.SinPi(profile + (tilt / 180)), 0, 1);
            return isHidden || beam == 0 ? 0 : beam * (1 + (3 * lit)) / 4 / 60e3;
        }).Sum();

        var beam = deck.Run()["beam"];
        TestContext.Out.WriteLine($"Beam {beam:0.000} against {expected:0.000} kWh/m2");
        Assert.That(beam, Is.EqualTo(expected).Within(0.1).Percent);
    }

    [Test]
    public void Circumsolar_light_is_hidden_with_the_sun()
    {
        // The December sun stays below 30 deg. Of Hay and Davies's sky a floor then keeps the dome alone, times cos2 of the horizon.
        var hours = Decks.Parse(Roof("horizon: { elevations: 40 deg }"), "roof.tilt=0 deg", "roof.sky=hay-davies",
            "simulation.start=12-18", "simulation.duration=10 d").Series();
        const double AboveTheAtmosphere = 1412;
        var dome = hours["weather.dhi"].Zip(hours["weather.dni"], (dhi, dni) => dhi * (1 - (dni / AboveTheAtmosphere))).Sum();
        Assert.That(hours["roof.beam"], Is.All.Zero);
        Assert.That(hours["roof.sky_diffuse"].Sum(), Is.EqualTo(dome * Math.Pow(double.CosPi(40 / 180.0), 2)).Within(0.2).Percent);
    }

    [Test]
    public void Ground_in_the_horizons_shadow_reflects_the_sky_alone()
    {
        var hours = Decks.Parse(Roof("horizon: { elevations: 40 deg }"), "roof.tilt=90 deg", "roof.sky=isotropic",
            "simulation.start=12-18", "simulation.duration=10 d").Series();
        var onGround = hours["weather.dhi"].Sum() * Math.Pow(double.CosPi(40 / 180.0), 2);
        Assert.That(hours["roof.ground_reflected"].Sum(), Is.EqualTo(0.2 * onGround / 2).Within(0.2).Percent);
    }

    [TestCase("horizon: { elevations: 0 deg }")]
    [TestCase("rows: { count: 1, pitch: 3 m, slant_height: 2 m }")]
    [TestCase("obstacles: [], soiling: 0 %")]
    public void Nothing_in_the_way_takes_nothing(string shade)
    {
        var result = Decks.Run(Roof(shade));
        Assert.That(result["incident"], Is.EqualTo(result["open"]).Within(1e-9));
    }

    [Test]
    public void Shaft_gets_no_light() =>
        Assert.That(Decks.Run(Roof("horizon: { elevations: 90 deg }"))["incident"], Is.Zero.Within(1e-9));

    [Test]
    public void Losses_add_up_to_the_open_plane_and_are_told_unasked()
    {
        var result = Decks.Run(Roof($"{Everything}, soiling: 4 %"), "simulation.start=03-01 09:20", "simulation.duration=50 h");
        var (open, shade, dirt) = (result["open"], result["shade"], result["dirt"]);
        Assert.That(result["incident"] + shade + dirt, Is.EqualTo(open).Within(1e-9));
        Assert.That(dirt, Is.EqualTo(0.04 * (open - shade)).Within(1e-9));
        Assert.That(result.Notes, Has.One.EqualTo(FormattableString.Invariant(
            $"roof: Of the {open:0.0} kWh/m2 that would reach it open and clean, ")
            + FormattableString.Invariant($"shade takes {shade:0.0} kWh/m2 ({100 * shade / open:0.0} %) ")
            + FormattableString.Invariant($"and soiling {dirt:0.0} kWh/m2 ({100 * dirt / open:0.0} %).")));
        Assert.That(result.Notes, Has.None.StartsWith("open:"));
    }

    [Test]
    public void Shaded_steps_allocate_nothing()
    {
        static long Allocated(string step)
        {
            using var simulation = Decks.Simulator.Compile(Decks.Parse(Roof(Everything), "simulation.duration=20 d").WithStep(step));
            var before = GC.GetAllocatedBytesForCurrentThread();
            simulation.Run([]);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated("1 min");
        Assert.That(Allocated("1 min") - Allocated("1 h"), Is.LessThan(2000));
    }

    [TestCase("tmy_45.000_8.000_2005_2023.csv", Hills, 1)]
    [TestCase("tmy_45.000_8.000_2005_2023.epw", Hills, 1)]
    [TestCase("tmy_45.000_8.000_2005_2023.json", Hills, 1)]
    [TestCase("tmy_45.000_8.000_2005_2023.json", Houses, 0)]
    [TestCase(RealWeather.Athens, Hills, 0)]
    public void Horizon_on_a_pvgis_year_gets_a_warning(string file, string shade, int warnings) => Assert.That(
        Decks.Simulator.Compile(Decks.Parse(Roof(shade)).WithWeather(RealWeather.PathOf(file))).Warnings,
        Has.Exactly(warnings).Contains("already holds the terrain's shade"));

    [TestCase("obstacles: [{ from: 200 deg, to: 160 deg, elevation: 20 deg }]", "covers 320 deg")]
    [TestCase("horizon: { azimuths: [150 deg, 210 deg], elevations: [20 deg, 20 deg] }", "less than half the compass")]
    public void Likely_slip_gets_a_warning(string shade, string warning) =>
        Assert.That(Decks.Simulator.Compile(Decks.Parse(Roof(shade))).Warnings, Has.One.Contains(warning));

    [TestCase("soiling: 0.97", "write 3 %")]
    [TestCase("soiling: 1", "the share that is lost")]
    [TestCase("horizon: { elevations: [] }", "at least one")]
    [TestCase("horizon: { azimuths: [east, west], elevations: [5 deg] }", "2 azimuths but 1 elevations")]
    [TestCase("horizon: { azimuths: [west, south, east], elevations: [5 deg, 6 deg, 7 deg] }", "clockwise")]
    [TestCase("horizon: { azimuths: [-90 deg, 90 deg], elevations: [5 deg, 6 deg] }", "east is 90 deg")]
    [TestCase("obstacles: [{ from: east, to: south, height: 5 m }]", "Obstacle 1 needs either")]
    [TestCase("obstacles: [{ from: east, to: south, height: 5 m, distance: 9 m, elevation: 3 deg }]", "Obstacle 1 needs either")]
    [TestCase("obstacles: [{ from: east, to: east, elevation: 9 deg }]", "no width")]
    [TestCase("rows: { count: 3, pitch: 1 m, slant_height: 2 m }", "each covers 1.62 m")]
    public void Bad_shade_is_refused_with_cause_and_place(string shade, string cause)
    {
        var error = Decks.Errors(Roof(shade)).Single();
        Assert.That(error.Message, Does.Contain(cause));
        Assert.That(error.Location.Line, Is.EqualTo(5));
    }

    /// <summary>A climate whose clearness and temperature suit any month at that latitude.</summary>
    private static string Climate(ScratchFolder folder, double latitude)
    {
        var daily = latitude > 60 ? "0.01, 0.4, 1.5, 3.2, 4.6, 5.2, 4.6, 3.3, 1.8, 0.6, 0.05, 0"
            : latitude > 0 ? "2, 2.8, 4, 5.1, 6.2, 7.4, 7.5, 6.6, 5.4, 3.5, 2.1, 1.8"
            : "7.5, 6.6, 5.4, 3.9, 2.8, 2.3, 2.5, 3.3, 4.6, 6, 7.2, 7.7";
        return folder.Write("site.yaml", FormattableString.Invariant($$"""
            icssim_climate: 1
            latitude: {{latitude}} deg
            longitude: 19 deg
            utc_offset: 1 h
            daily_ghi: { unit: kWh/m2, values: [{{daily}}] }
            temperature: { unit: degC, values: [9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9] }
            """));
    }

    private static string Roof(string shade) => $$"""
        components:
          weather: { type: weather, file: athens }
          open: { type: surface, tilt: 36 deg }
          roof: { type: surface, tilt: 36 deg, {{shade}} }
        results:
          open:     { value: = total(open.irradiance), unit: kWh/m2 }
          incident: { value: = total(roof.irradiance), unit: kWh/m2 }
          beam:     { value: = total(roof.beam), unit: kWh/m2 }
          sky:      { value: = total(roof.sky_diffuse), unit: kWh/m2 }
          ground:   { value: = total(roof.ground_reflected), unit: kWh/m2 }
          shade:    { value: = total(roof.shade_loss), unit: kWh/m2 }
          dirt:     { value: = total(roof.soiling_loss), unit: kWh/m2 }
        """;
}
