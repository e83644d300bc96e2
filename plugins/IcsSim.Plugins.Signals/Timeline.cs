namespace IcsSim.Plugins.Signals;

/// <summary>A stretch of time for which a file has no value.</summary>
/// <param name="Start">On the clock, or within the period.</param>
/// <param name="End">Likewise.</param>
/// <param name="Column">The column that lacks values; null where whole rows are absent.</param>
/// <param name="Location">The first row without a value, or the row after those that are absent.</param>
internal sealed record Gap(double Start, double End, string? Column, SourceLocation Location);

/// <summary>A log as held values on a run's clock. It never changes, so the runs of a study share it.</summary>
internal sealed class Timeline
{
    // Stamps are kept to the millisecond.
    private const double Slack = 1e-3;

    private readonly ILog log;
    private readonly double interval;
    private readonly bool isSchedule;
    private readonly List<string> warnings = [];
    private readonly List<Gap> gaps = [];
    private readonly (double Start, double End) span = (double.NaN, double.NaN);

    public Timeline(ILog log, Stamp stamp, Repeat repeat, Clock clock)
    {
        this.log = log;
        Stamp = stamp;
        Period = RowPlacement.PeriodOf(repeat, clock);
        interval = log.Interval.TotalSeconds;
        var rows = RowPlacement.Place(log, Stamp, repeat, clock, warnings);
        if (rows.Count == 0)
        {
            return;
        }

        // Times of day at uneven distances are a list of changes, each of which holds until the next.
        isSchedule = repeat is Repeat.Daily or Repeat.Weekly && !log.HasDates
            && (log.Times.Count < 4
                || 4 * log.Times.Zip(log.Times.Skip(1)).Count(pair => pair.Second - pair.First == log.Interval)
                    < 3 * (log.Times.Count - 1));
        if (repeat != Repeat.None)
        {
            // With the periods before and after it, what crosses a period's ends needs no case of its own.
            rows = [.. rows.Select(row => (row.Time - Period, row.Row)), .. rows, .. rows.Select(row => (row.Time + Period, row.Row))];
        }

        var edges = FindEdges(rows);
        var reach = Stamp == Stamp.Instant ? interval / 2 : 0;
        span = repeat == Repeat.None ? (edges[0] - Slack, edges[^1] + reach + Slack) : (double.NegativeInfinity, double.PositiveInfinity);
        var filled = log.Columns.Select(column => Fill(column, rows, edges)).ToArray();
        edges[^1] = double.PositiveInfinity;

        // Rows that change nothing need not end a step.
        var kept = Enumerable.Range(0, rows.Count)
            .Where(i => edges[i + 1] > 0 && edges[i] < Period && (edges[i + 1] >= Period || Differ(filled, i, i + 1)))
            .ToArray();
        Ends = Array.ConvertAll(kept, i => Math.Min(edges[i + 1], Period));
        Values = Array.ConvertAll(filled, column => Array.ConvertAll(kept, i => column[i]));
    }

    public Stamp Stamp { get; }

    /// <summary>In seconds; infinite for a log that does not repeat.</summary>
    public double Period { get; }

    /// <summary>When each value ceases to hold, on the clock or within the period. The last is the period's end.</summary>
    public double[] Ends { get; } = [];

    /// <summary>By column, then in the order of <see cref="Ends"/>; in SI units.</summary>
    public double[][] Values { get; } = [];

    /// <summary>Where a value is held for want of the file's own.</summary>
    public IReadOnlyList<Gap> Gaps => gaps;

    public IReadOnlyList<string> Warnings => warnings;

    public bool Covers(double start, double end) => start >= span.Start && end <= span.End;

    private static bool Differ(double[][] columns, int a, int b)
    {
        foreach (var column in columns)
        {
            if (column[a] != column[b])
            {
                return true;
            }
        }

        return false;
    }

    // When each row begins to hold, and when the last ends.
    private double[] FindEdges(List<(double Time, int Row)> rows)
    {
        var shareBefore = Stamp switch { Stamp.Start => 0, Stamp.End => 1, _ => 0.5 };
        var edges = new double[rows.Count + 1];
        edges[0] = rows[0].Time - (shareBefore * interval);
        edges[^1] = rows[^1].Time + ((1 - shareBefore) * interval);
        for (var i = 1; i < rows.Count; i++)
        {
            var step = rows[i].Time - rows[i - 1].Time;
            var isGap = !isSchedule && step > 1.5 * interval;
            edges[i] = rows[i].Time - (shareBefore * (isGap ? interval : step));
            if (isGap)
            {
                gaps.Add(new Gap(edges[i] - step + interval, edges[i], null, log.LocationOf(rows[i].Row)));
            }
        }

        return edges;
    }

    private double[] Fill(ILogColumn column, List<(double Time, int Row)> rows, double[] edges)
    {
        var values = rows.Select(row => column.Values[row.Row]).ToArray();
        for (var start = Array.IndexOf(values, double.NaN); start >= 0; start = Array.IndexOf(values, double.NaN, start))
        {
            var end = Array.FindIndex(values, start, double.IsFinite) is var next and >= 0 ? next : values.Length;
            if (start == 0 && end == values.Length)
            {
                throw new InputException(column.Location, $"The column '{column.Name}' has no value within the run's calendar.");
            }

            gaps.Add(new Gap(edges[start], edges[end], column.Name, log.LocationOf(rows[start].Row)));
            Array.Fill(values, values[start > 0 ? start - 1 : end], start, end - start);
        }

        return values;
    }
}
