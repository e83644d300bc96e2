namespace IcsSim.Plugins.Loads;

/// <summary>Reads a table of draws with times: events that each have a length, or a series in which a row lasts until the next.</summary>
internal sealed class DrawTable
{
    private const double Hour = 3600;
    private const int MostDays = 36_600;

    private readonly ILog log;
    private readonly DrawColumns columns;
    private readonly List<string> warnings;
    private readonly double[] times;

    private DrawTable(ILog log, DrawFileSettings settings)
    {
        (this.log, columns) = (log, DrawColumns.Of(log, settings));

        // Only a logger's rows can be missing; a pattern or a list of events has none between its draws.
        warnings = log is { HasDates: true, GapWarning: { } gaps } && !IsEvents ? [.. log.Warnings, gaps] : [.. log.Warnings];
        FirstDay = log.HasDates ? log.Times[0].Date : LogFormat.DefaultOrigin;
        times = [.. log.Times.Select(time => (time - FirstDay).TotalSeconds)];
        if (times[0] < 0 || times[^1] > MostDays * Clock.Day)
        {
            throw Error(times[0] < 0 ? 0 : times.Length - 1, "The times of a draw file must lie within 100 years from its start.");
        }
    }

    private DateTime FirstDay { get; }

    private bool IsEvents => columns.Duration is not null || columns.Flow is not null;

    public static DrawFile Read(string path, ILog log, DrawFileSettings settings) => new DrawTable(log, settings).ToFile(path, settings);

    private DrawFile ToFile(string path, DrawFileSettings settings)
    {
        var measure = columns.Measure ?? new DrawMeasure(IsRate: false, IsEnergy: false, 1);
        var lengthOf = IsEvents ? EventLength : SeriesLengths(measure.IsRate);
        var (tappings, missing) = (new List<Tapping>(), 0);
        for (var row = 0; row < times.Length; row++)
        {
            var value = NotNegative(columns.Value, row);

            // A logger may miss a reading, but a hole in a pattern without dates is a slip that would repeat all year.
            missing += !double.IsNaN(value) ? 0
                : log.HasDates ? 1
                : throw Error(row, $"Expected a number for {Excerpt.Of(columns.Value.Name)}. Write 0 for no draw.");
            if (value > 0)
            {
                var length = lengthOf(row);
                var before = log.Stamp switch { Stamp.End => length, Stamp.Middle => length / 2, _ => 0 };
                tappings.Add(measure.ToTapping(value, times[row] - before, length));
            }
        }

        if (missing > 0)
        {
            warnings.Add($"{Path.GetFileName(path)}: {missing} rows without a value are taken as no draw.");
        }

        // A series whose last row stands at midnight closes the day before; it does not begin another.
        var closesDay = !IsEvents && times.Length > 1 && times[^1] % Clock.Day == 0 && log.Interval.TotalDays < 1;
        var period = (Math.Floor(times[^1] / Clock.Day) + (closesDay ? 0 : 1)) * Clock.Day;
        if (closesDay && times[0] == 0 && tappings.RemoveAll(tapping => tapping.Start >= period || tapping.Start < 0) > 0)
        {
            warnings.Add($"{log.LocationOf(log.Stamp == Stamp.End ? 0 : times.Length - 1)}: This row lies outside the file's whole days, "
                + "and is left out.");
        }
        else if (closesDay && times[0] > 0 && settings.Format.Stamp is null
            && !warnings.Exists(warning => warning.Contains("'stamp: end'", StringComparison.Ordinal)))
        {
            warnings.Add(
                $"{log.LocationOf(times.Length - 1)}: The rows are taken to begin at their times, but the last stands at midnight. "
                + "If they end at their times, set 'log: { stamp: end }'.");
        }

        var pattern = new DrawPattern(
            [.. tappings.Select(tapping => tapping with { Start = ((tapping.Start % period) + period) % period })], period)
        {
            Notes = log.Notes,
            Warnings = warnings,
        };
        return new DrawFile(pattern, log.HasDates ? FirstDay : null) { IsShares = columns.Measure is null }
            .Described(path, $"column {Excerpt.Of(columns.Value.Name)}, read as {(IsEvents ? "events" : "a series")}");
    }

    private double EventLength(int row)
    {
        var length = columns.Duration is { } duration
            ? NotNegative(duration, row)
            : columns.Value.Values[row] * columns.Measure!.Value.Factor
                / (NotNegative(columns.Flow!, row) * DrawMeasure.Of(columns.Flow!.Unit)!.Value.Factor);
        return length is > 0 and <= 7 * Clock.Day ? length
            : throw Error(row, $"This draw needs a {(columns.Flow is null ? "duration" : "flow")} above 0, and must end within a week.");
    }

    private Func<int, double> SeriesLengths(bool isRate)
    {
        var values = columns.Value.Values;
        var gaps = times.Zip(times.Skip(1), (earlier, later) => later - earlier).ToArray();
        var usual = log.Interval.TotalSeconds;
        var isEven = gaps.Length > 0 && usual <= Hour && gaps.All(gap => Math.Abs(gap - usual) < 0.05 * usual);
        if (!isRate && values.Distinct().Count() > 8 && values.Zip(values.Skip(1)).All(pair => !(pair.Second < pair.First)))
        {
            throw Error(0, $"The column {Excerpt.Of(columns.Value.Name)} never falls, like a meter's reading. "
                + "Give the amount drawn in each interval.");
        }

        // A rate that ends at 0 says itself when each draw stops.
        if (isRate && !log.HasDates && !isEven && values[^1] == 0 && log.Stamp is Stamp.Instant or Stamp.Start)
        {
            return row => gaps[row];
        }

        // Rows that are missing from an even grid are intervals without a draw.
        var grid = gaps.DefaultIfEmpty(Clock.Day).Min();
        if (!isRate && grid <= Hour && usual == grid && gaps.All(gap => gap % grid == 0))
        {
            return _ => grid;
        }

        if (!isEven && !(log.HasDates && gaps.Length > 0 && usual <= Hour))
        {
            throw Error(0, "The rows do not say how long each draw lasts. Add a column such as 'duration [min]', space the rows evenly "
                + "and at most an hour apart, or follow each flow with a row of 0.");
        }

        // A logger's clock jitters, so a row lasts until its neighbour, unless a gap lies between them.
        return row => gaps.ElementAtOrDefault(log.Stamp == Stamp.End ? row - 1 : row) is > 0 and var gap
            && gap < (isRate ? Math.Max(1.5 * usual, Hour / 2) : 1.5 * usual)
            ? gap
            : usual;
    }

    private double NotNegative(ILogColumn column, int row) => column.Values[row] < 0
        ? throw Error(row, $"The value of {Excerpt.Of(column.Name)} is negative. Water only leaves by a tap; write 0 for no draw.")
        : column.Values[row];

    private InputException Error(int row, string message) => new(log.LocationOf(row), message);
}
