using IcsSim.Weather;

namespace IcsSim.Cli;

/// <summary>Reads the file of <c>--weather</c> on another core, while the command still loads its deck and its components.</summary>
internal static class ReadAhead
{
    /// <summary>Returns at once. A deck that takes the file with the usual options will find the year in the cache.</summary>
    public static Thread? Weather(string[] arguments, ISharedCache cache)
    {
        if (arguments is not ["run" or "sweep", ..]
            || Array.IndexOf(arguments, DeckOptions.WeatherName) is not (> 0 and var at) || at == arguments.Length - 1)
        {
            return null;
        }

        var reader = new Thread(() => Read(arguments[at + 1], cache)) { IsBackground = true };
        reader.Start();
        return reader;
    }

    private static void Read(string name, ISharedCache cache)
    {
        try
        {
            var path = Path.GetFullPath(Installation.Find(name, "", "weather", default));
            _ = WeatherYear.ReadShared(cache, path, new WeatherOptions()).MonthlyTemperatures;
        }
        catch (Exception)
        {
            // The deck's own options may mend it. If not, the command meets the same fault, and reports it in its place.
        }
    }
}
