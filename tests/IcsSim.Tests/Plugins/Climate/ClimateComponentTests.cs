using IcsSim.Engine;
using IcsSim.Tests.Weather;
using IcsSim.Weather;

namespace IcsSim.Tests.Plugins.Climate;

internal sealed class ClimateComponentTests
{
    private const string Wall = """
        simulation: { step: 1 h }
        components:
          weather: { type: weather, file: athens }
          wall: { type: surface, tilt: 90 deg, azimuth: east }
        results:
          ghi: { value: = total(weather.ghi), unit: kWh/m2 }
          dni: { value: = total(weather.dni), unit: kWh/m2 }
          beam: { value: = total(wall.beam), unit: kWh/m2 }
          sky: { value: = total(wall.sky_diffuse), unit: kWh/m2 }
          ground: { value: = total(wall.ground_reflected), unit: kWh/m2 }
          incident: { value: = total(wall.irradiance), unit: kWh/m2 }
          air: = mean(wall.air_temperature)
        """;

    [Test]
    public void Irradiation_and_mean_temperature_are_the_same_at_any_step([Values("1 h", "25 min", "7 min")] string step) =>
        AssertTotals(Decks.Parse(Wall).WithStep(step).Run(), WrittenWeather.Year, 1);

    [Test]
    public void Records_that_straddle_the_hour_and_the_new_year_are_all_received([Values("1 h", "20 min")] string step)
    {
        var file = "tmy_45.000_8.000_2005_2023.csv";
        AssertTotals(Decks.Parse(Wall).WithWeather(RealWeather.PathOf(file)).WithStep(step).Run(), RealWeather.Read(file), 1);
    }

    [Test]
    public void Every_year_of_a_long_run_has_the_same_sun()
    {
        var deck = Decks.Parse(Wall, "simulation.duration=3 years");
        AssertTotals(deck.Run(), WrittenWeather.Year, 3);
        var years = deck.Series()["wall.irradiance"].Chunk(8760).ToArray();
        Assert.That(years[2].SequenceEqual(years[0]));
    }

    [Test]
    public void Sun_stands_in_the_south_at_solar_noon_of_the_solstice()
    {
        var day = Decks.Parse(Wall, "simulation.start=2001-06-21", "simulation.duration=1 d", "wall.azimuth=south").WithStep("1 min").Series();
        var noon = day["weather.sun_zenith"].IndexOf(day["weather.sun_zenith"].Min());

        // 4 min for each degree west of the zone's meridian, and 1.7 min by the equation of time.
        Assert.That(noon + 0.5, Is.EqualTo(720 + (4 * (30 - 23.73)) + 1.7).Within(1));
        Assert.That(day["weather.sun_zenith"][noon], Is.EqualTo(37.9 - 23.44).Within(0.02));
        Assert.That(day["weather.sun_azimuth"][noon], Is.EqualTo(180).Within(0.5));
        Assert.That(day["weather.sun_azimuth"][noon - 240], Is.InRange(80, 100));
        Assert.That(day["wall.incidence_angle"][noon], Is.EqualTo(90 - 37.9 + 23.44).Within(0.02));
    }

    [Test]
    public void Run_on_generated_weather_says_so() => Assert.That(Decks.Run(Wall).Warnings, Has.One.Contains("synthetic"));

    [Test]
    public void Roof_that_faces_the_pole_gets_a_warning() =>
        Assert.That(Decks.Run(Wall, "wall.tilt=30", "wall.azimuth=0 deg").Warnings, Has.One.Contains("away from the equator"));

    [Test]
    public void File_without_air_temperature_runs_only_with_one_that_the_deck_assumes()
    {
        using var folder = new ScratchFolder();
        var deck = Decks.Parse(Wall).WithWeather(folder.Write("sun.csv", string.Join('\n', WrittenWeather.Lines("sam")).Replace("Tdry", "other")));
        Assert.That(() => deck.Run(), Throws.TypeOf<InputException>().With.Message.Contains("air_temperature: 10 degC"));
        var result = deck.With("weather.air_temperature", "7 degC").Run();
        Assert.That(result["air"], Is.EqualTo(7).Within(1e-9));
        Assert.That(result.Warnings, Has.One.Contains("assumed"));
    }

    [Test]
    public void Runs_that_share_a_plane_get_what_each_would_alone()
    {
        using var folder = new ScratchFolder();
        var deck = Decks.Parse(Wall, "weather.air_temperature=7")
            .WithWeather(folder.Write("sun.csv", string.Join('\n', WrittenWeather.Lines("sam")).Replace("Tdry", "other")));
        var shared = new Simulator();
        foreach (var change in new[] { "wall.tilt=90", "wall.albedo=0.6", "weather.air_temperature=12", "wall.sky=hdkr", "simulation.start=07-01" })
        {
            var changed = deck.With([change]);
            Assert.That(Enumerable.Range(0, 3).Select(_ => shared.Run(changed).Results), Is.All.EqualTo(new Simulator().Run(changed).Results), change);
        }
    }

    [Test]
    public void Deck_sets_the_time_shift([Values("-60 min", "auto")] string shift)
    {
        using var folder = new ScratchFolder();
        var deck = Decks.Parse(Wall).WithWeather(folder.Write("late.epw", string.Join('\n', WrittenWeather.Epw(WrittenWeather.Late(_ => 1)))));
        Assert.That(() => deck.Run(), Throws.TypeOf<InputException>().With.Message.Contains("time_shift: -60 min"));
        Assert.That(deck.With("weather.time_shift", shift).Run()["incident"], Is.EqualTo(Decks.Run(Wall)["incident"]).Within(0.001).Percent);
    }

    [Test]
    public void Measured_surface_adds_its_parts_and_ignores_a_sensors_offset()
    {
        var result = Decks.Run("""
            simulation: { duration: 2 h }
            components:
              bench: { type: measured-surface, beam: 700 W/m2, sky_diffuse: 100 W/m2, ground_reflected: -2 W/m2 }
            results:
              incident: { value: = total(bench.irradiance), unit: kWh/m2 }
            """);
        Assert.That(result["incident"], Is.EqualTo(1.6).Within(1e-12));
    }

    private static void AssertTotals(RunResult result, WeatherYear year, int years)
    {
        var sum = year.Annual(WrittenWeather.EastWall);
        double[] found = [result["ghi"], result["dni"], result["beam"], result["sky"], result["ground"], result["incident"]];
        Assert.That(found.Select(total => total / years), Is.EqualTo(new[] { sum.Ghi, sum.Dni, sum.Beam, sum.SkyDiffuse, sum.GroundReflected, sum.Incident }).Within(1e-6));
        Assert.That(result["air"], Is.EqualTo(sum.MeanTemperature).Within(1e-9));
    }
}
