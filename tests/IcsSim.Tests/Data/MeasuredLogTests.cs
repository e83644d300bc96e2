using IcsSim.Data;

namespace IcsSim.Tests.Data;

/// <summary>Real logs, against what their descriptions and their first lines say.</summary>
internal sealed class MeasuredLogTests
{
    [Test]
    public void Sixty_days_of_a_solar_controller_are_read_with_their_rubbish_located()
    {
        var files = FilePattern.Expand(["2017*.csv"], ReferenceData.PathOf("measured/solar-tank"));
        var log = LogReader.Read(files, new LogFormat
        {
            Missing = ["888,8", "-88.8"],
            Columns = [new("collector", "Temperatur Sensor 1"), new("pump", "drehzahl relais 1"), new("heat", "Wärme")],
        });

        Assert.That(log.Times[0], Is.EqualTo(new DateTime(2017, 6, 15)));
        Assert.That(log.Times[^1], Is.EqualTo(new DateTime(2017, 8, 13, 23, 59, 0)));
        Assert.That(log.Count, Is.EqualTo((60 * 1440) - 18));
        Assert.That(log.Warnings[0], Does.StartWith("Skipped 3 rows with binary rubbish")
            .And.Contain("20170622.csv:221").And.Contain("20170716.csv:584").And.Contain("20170718.csv:1005"));
        Assert.That(log["collector"].Values[Array.IndexOf(log.Times, new DateTime(2017, 6, 25))], Is.EqualTo(16.6));
        Assert.That(log["pump"].Values.Max(), Is.EqualTo(1));
    }

    [Test]
    public void A_collector_test_without_names_is_read_by_column_number()
    {
        var files = FilePattern.Expand(["*.txt"], ReferenceData.PathOf("measured/pvt-collector"));
        var format = new LogFormat { TimeUnit = Unit.Parse("s"), Columns = [new("global", "2", Unit.Parse("W/m2"))] };
        var log = LogReader.Read([files[0]], format);

        Assert.That((log.Count, log.Interval.TotalSeconds, log["global"].Values[0]), Is.EqualTo((317, 120.0, 743.4343815)));
        Assert.That(log.Times[0], Is.EqualTo(LogFormat.DefaultOrigin.AddMilliseconds(18871321200)));
        Assert.That(LogReader.Read(files, format).SkippedRows, Is.Zero);
    }

    [Test]
    public void A_laboratory_test_needs_no_settings()
    {
        var log = LogReader.Read([ReferenceData.PathOf("measured/stratified-tank/RE2H50_UEF67.csv")], new LogFormat());

        Assert.That((log.Count, log.Interval.TotalMinutes, log["TankT1"].Values[0]), Is.EqualTo((1440, 1.0, 52.03)));
        Assert.That(log["FlowRate"].Values[0], Is.EqualTo(1.68 * 3.785411784e-3 / 60).Within(1e-15));
    }
}
