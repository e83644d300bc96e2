using IcsSim.Weather;

namespace IcsSim.Cli;

/// <summary>
/// Work for a second core while a command loads its deck and its components. Nothing depends on it: it writes no file, and the command
/// meets any fault again by itself.
/// </summary>
internal static class HeadStart
{
    private const string Miniature = """
        icssim: 1
        parameters: { power: 1 kW }
        simulation: { duration: 35 d }
        results:
          energy: { value: = total(power), unit: kWh }
        output:
          signals: [days: = time.elapsed / 1 d]
        """;

    /// <summary>Returns at once.</summary>
    public static void Begin(string[] arguments, ISharedCache cache)
    {
        void Work()
        {
            try
            {
                ReadWeather(arguments, cache);
                Rehearse();
            }
            catch (Exception)
            {
                // It is for the command to say what is wrong, and the deck's own options may yet mend the weather.
            }
        }

        if (arguments is ["run" or "sweep", ..] && Environment.ProcessorCount > 1)
        {
            new Thread(Work) { IsBackground = true }.Start();
        }
    }

    /// <summary>Puts the file of <c>--weather</c> where a deck that takes it with the usual options will find it.</summary>
    public static void ReadWeather(string[] arguments, ISharedCache cache)
    {
        if (Array.IndexOf(arguments, DeckOptions.WeatherName) is > 0 and var at && at + 1 < arguments.Length)
        {
            var path = Path.GetFullPath(Installation.Find(arguments[at + 1], "", "weather", default));

            // A pipe has no length, and can be read only once.
            _ = new FileInfo(path).Length > 0 ? WeatherYear.ReadShared(cache, path, new WeatherOptions()).MonthlyTemperatures : null;
        }
    }

    /// <summary>Runs and reports a deck without components. Most of a short run goes into loading that code at its first use.</summary>
    public static string Rehearse()
    {
        using var simulation = new Simulator().Compile(Deck.Parse(Miniature));
        var report = new RunReport(simulation);
        var result = simulation.Run([new SeriesCsv(simulation, TextWriter.Null), report]);
        var json = new RunSummary(simulation, result).ToJson();
        report.Write(result, Stream.Null);
        return json;
    }
}
