namespace IcsSim.Tests.Weather;

public class LongWaveTests
{
    // Each file's first record, as it stands there.
    [TestCase(RealWeather.Athens, 317)]
    [TestCase("tmy_45.000_8.000_2005_2023.csv", 283.58)]
    [TestCase("tmy_45.000_8.000_2005_2023.json", 283.58)]
    public void A_files_infrared_is_kept(string file, double infrared)
    {
        var columns = RealWeather.Read(file).Columns;
        Assert.That(LongWave.OnPlane(columns.SkyEmissivityOf(0), columns.AirOf(0), 1), Is.EqualTo(infrared).Within(1e-9));
    }

    [TestCase("12839.tm2", 15)]
    [TestCase("723170TYA.CSV", 6.1)]
    [TestCase("phoenix_az_33.450495_-111.983688_psmv3_60_tmy.csv", -2)]
    public void Without_infrared_the_dew_point_gives_the_sky(string file, double dewPoint) => Assert.That(
        RealWeather.Read(file).Columns.SkyEmissivityOf(0), Is.EqualTo(0.711 + (0.0056 * dewPoint) + (0.000073 * dewPoint * dewPoint)).Within(1e-9));

    // An idle absorber lies a4 F (sigma Ta^4 - E) / a1 below the air. sigma Ta^4 is 418.77 W/m2, and a dew point of 10 degC gives 0.7743 of it.
    [TestCase("318.77", "10", 20 - 7.5)]
    [TestCase("9999", "10", 20 - (0.075 * 0.2257 * 418.77))]
    [TestCase("", "99.9", 20 - (0.075 * 0.2021 * 418.77))]
    public void A_roof_gets_the_infrared_else_the_dew_point_else_a_warning(string infrared, string dewPoint, double temperature)
    {
        using var folder = new ScratchFolder();
        var lines = WrittenWeather.Epw(WrittenWeather.Hours.Select(hour => hour with { Air = 20 }))
            .Select(line => line.Replace("?,20,0,0,0,0,0,0,", $"?,20,{dewPoint},0,0,0,0,{infrared},"));
        var deck = $$"""
            simulation: { duration: 2 h }
            components:
              weather: { type: weather, file: '{{folder.Write("site.epw", string.Join('\n', lines))}}' }
              roof: { type: surface, tilt: 60 deg }
              mains: { type: mains }
              pump: { type: pump, flow: 0 }
              collector: { type: collector, area: 1 m2, rated_on: mean, eta0: 0.9, a1: 10 W/m2K, a4: 1 }
              drain: { type: drain }
            circuits: [mains -> pump -> collector -> drain]
            results: { outlet: = mean(collector.outlet_temperature) }
            """;
        foreach (var step in new[] { "1 h", "10 min" })
        {
            var result = Decks.Parse(deck).WithStep(step).Run();
            Assert.That(result["outlet"], Is.EqualTo(temperature).Within(0.005));
            Assert.That(result.Warnings.Any(warning => warning.Contains("Swinbank")), Is.EqualTo(infrared == ""));
        }
    }
}
