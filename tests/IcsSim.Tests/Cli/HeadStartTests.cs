using IcsSim.Cli;
using IcsSim.Engine;
using IcsSim.Tests.Weather;

namespace IcsSim.Tests.Cli;

public class HeadStartTests
{
    [Test]
    public void Rehearsal_runs_to_its_end() =>
        Assert.That(new CommandResult(0, HeadStart.Rehearse(), "")["energy"], Is.EqualTo(35 * 24).Within(1e-9));

    [Test]
    public void Weather_that_was_read_ahead_is_not_read_again()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("site.yaml", File.ReadAllText(RealWeather.Bundled("athens")));
        string[] arguments = ["run", "reference/ics", "--weather", path, "--json", "--out", folder.PathOf("out")];
        var (expected, cache) = (CommandResult.Of(arguments).Out, new SharedCache());
        HeadStart.ReadWeather(arguments, cache);

        // Spoilt, but with the length and the time by which the cache knows it.
        var written = File.GetLastWriteTimeUtc(path);
        File.WriteAllText(path, new string('?', (int)new FileInfo(path).Length));
        File.SetLastWriteTimeUtc(path, written);
        using var output = new StringWriter();
        CommandLine.Run(arguments, new Terminal(output, TextWriter.Null, default) { Cache = cache });

        Assert.That(output.ToString(), Is.EqualTo(expected));
        Assert.That(CommandResult.Of(arguments).Status, Is.EqualTo(CommandLine.BadInput));
    }

    [Test]
    public void Faulty_weather_is_reported_as_without_reading_ahead()
    {
        using var folder = new ScratchFolder();
        string[] arguments = ["run", "reference/ics", "--weather", folder.Write("site.epw", "LOCATION"), "--out", folder.PathOf("out")];
        var cache = new SharedCache();
        Assert.Throws<InputException>(() => HeadStart.ReadWeather(arguments, cache));
        using var error = new StringWriter();

        CommandLine.Run(arguments, new Terminal(TextWriter.Null, error, default) { Cache = cache });

        Assert.That(error.ToString(), Does.Contain("not a weather file").And.EqualTo(CommandResult.Of(arguments).Error));
    }
}
