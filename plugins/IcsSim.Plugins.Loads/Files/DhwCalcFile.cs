using System.Globalization;
using System.Text.RegularExpressions;

namespace IcsSim.Plugins.Loads;

/// <summary>Reads one column of values without times, as DHWcalc writes its flows in l/h.</summary>
internal static partial class DhwCalcFile
{
    public static DrawFile Read(ILogFiles logs, string path, ILog file, double? statedInterval)
    {
        var column = file.Columns[0].Unit is null ? file.Columns[0].WithUnit(Unit.Parse("l/h")) : file.Columns[0];
        var (values, unit) = (column.Values, column.Unit!);
        foreach (var (row, value) in values.Index().Where(row => row.Item < 0))
        {
            throw new InputException(
                file.LocationOf(row), $"The draw '{unit.FromSi(value):G6}' is negative. Water only leaves by a tap; write 0 for no draw.");
        }

        var measure = DrawMeasure.Of(unit)
            ?? throw new InputException(
                new SourceLocation(path), $"A draw must be {DrawMeasure.Expected}, but '{unit}' is {unit.Measures}.");
        var (loggedInterval, firstDay) = ReadLog(logs, path);
        var given = statedInterval ?? loggedInterval;
        var interval = given ?? IntervalOfAYear(values.Count) ?? throw new InputException(new SourceLocation(path),
            $"The file has {values.Count} values and no times, and they do not make a year. "
            + "Give their spacing, as in 'log: { interval: 6 min }'.");
        var days = values.Count * interval / Clock.Day;
        if (Math.Abs(days - Math.Round(days)) > 1e-9)
        {
            throw new InputException(new SourceLocation(path),
                $"{values.Count} values, one every {interval / 60:0.##} min, make {days:0.####} days. "
                    + "The file must hold whole days; it may have been cut short.");
        }

        var tappings = values.Index().Where(row => row.Item > 0)
            .Select(row => measure.ToTapping(row.Item, row.Index * interval, interval));
        var how = $"read as {unit} every {interval / 60:0.##} min" + (given is null ? ", which makes a year" : "");
        DateTime? firstDate = firstDay > 1 ? LogFormat.DefaultOrigin.AddDays(firstDay - 1) : null;
        return new DrawFile(new DrawPattern([.. tappings], Math.Round(days) * Clock.Day), firstDate).Described(path, how);
    }

    // DHWcalc writes its settings beside NAME.txt or NAME_DHW.txt, in NAME_log.txt.
    private static (double? Interval, int FirstDay) ReadLog(ILogFiles logs, string path)
    {
        var stem = Path.ChangeExtension(path, null);
        var log = $"{(stem.EndsWith("_DHW", StringComparison.Ordinal) ? stem[..^4] : stem)}_log.txt";
        var text = File.Exists(log) ? logs.ReadText(log) : "";
        static int? Number(Match match) => match.Success ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;
        return (Number(TimeStep().Match(text)) * 60.0, Number(StartDay().Match(text)) ?? 1);
    }

    private static double? IntervalOfAYear(int count) => ((int[])[365, 366])
        .Select(days => days * 1440.0 / count)
        .Where(minutes => double.IsInteger(minutes) && 60 % minutes == 0)
        .Select(minutes => (double?)(60 * minutes))
        .FirstOrDefault();

    [GeneratedRegex(@"Time step duration:\s*([1-9][0-9]{0,3}) min")]
    private static partial Regex TimeStep();

    [GeneratedRegex(@"Start day\s*:\s*([0-9]{1,3})\.")]
    private static partial Regex StartDay();
}
