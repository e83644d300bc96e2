namespace IcsSim.Data;

/// <summary>Puts a log's rows in order of time, and judges repeated times and gaps.</summary>
internal static class TimeOrder
{
    private const string GapWords = "in rows that are otherwise";

    private const string ZoneRemedy = "name the logger's zone, as in 'time_zone: Europe/Berlin'";
    private const int MostSampled = 100_000;

    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    /// <summary>Whether time mostly runs backwards.</summary>
    public static bool IsNewestFirst(ReadOnlySpan<DateTime> times)
    {
        var balance = 0;
        for (var i = 1; i < times.Length; i++)
        {
            balance += times[i].CompareTo(times[i - 1]);
        }

        return balance < 0;
    }

    /// <summary>The median time between rows; zero for a single row.</summary>
    public static TimeSpan Interval(ReadOnlySpan<DateTime> times)
    {
        var steps = new List<long>();
        for (var i = 1; i < times.Length; i += 1 + (times.Length / MostSampled))
        {
            if (times[i] > times[i - 1])
            {
                steps.Add((times[i] - times[i - 1]).Ticks);
            }
        }

        steps.Sort();
        return steps.Count == 0 ? TimeSpan.Zero : TimeSpan.FromTicks(steps[(steps.Count - 1) / 2]);
    }

    /// <summary>Sorts the rows and leaves one for each time.</summary>
    /// <param name="rows">Each file's rows, oldest first.</param>
    /// <param name="repeated">What to do where rows of one time differ.</param>
    /// <param name="clocksMayChange">Nothing says what the logger's clock does in summer.</param>
    /// <param name="report">Told of each row that is moved or dropped.</param>
    public static void Sort(LogRows rows, RepeatedTimes repeated, bool clocksMayChange, LogReport report)
    {
        var times = rows.Times;
        var steppedBack = new List<int>();
        for (var i = 1; i < times.Length; i++)
        {
            if (times[i] <= times[i - 1])
            {
                steppedBack.Add(i);
            }
        }

        if (steppedBack.Count == 0)
        {
            return;
        }

        // In rows that are shuffled throughout, a step back of an hour means nothing.
        var interval = Interval(times);
        var changes = clocksMayChange && repeated == RepeatedTimes.Refuse && steppedBack.Count <= 1 + (times.Length / 20)
            ? steppedBack.FindAll(row =>
                rows.InSameFile(row, row - 1) && (rows.Times[row - 1] + interval - rows.Times[row] - Hour).Duration() <= interval / 2)
            : [];
        var order = SortedIndices(times);
        var (dropped, kept) = (new bool[order.Length], 0);
        foreach (var row in order)
        {
            if (kept == 0 || times[row] != times[order[kept - 1]])
            {
                order[kept++] = row;
                continue;
            }

            var first = order[kept - 1];
            var differs = Array.Exists(rows.Values, column => Math.Abs(column[row] - column[first]) > 1e-9 * Math.Abs(column[first]));
            if (differs && repeated == RepeatedTimes.Refuse)
            {
                var change = changes.FindLastIndex(start => start <= row && rows.Times[row] - rows.Times[start] < Hour);
                throw change >= 0 ? ClockChange(rows, changes[change]) : Conflict(rows, first, row, clocksMayChange);
            }

            var (keep, drop) = differs && repeated == RepeatedTimes.KeepLast ? (row, first) : (first, row);
            foreach (var column in rows.Values.Where(column => !differs && double.IsNaN(column[keep])))
            {
                column[keep] = column[drop];
            }

            (order[kept - 1], dropped[row]) = (keep, true);
            report.Count("Dropped", "row",
                differs ? "with the time of another but other values" : "with the time and values of another", rows.LocationOf(drop));
        }

        foreach (var row in steppedBack.Where(row => !dropped[row] && rows.InSameFile(row, row - 1)))
        {
            if (changes.BinarySearch(row) >= 0)
            {
                throw ClockChange(rows, row);
            }

            report.Count("Sorted the log, whose time steps back at", "row", "of a file", rows.LocationOf(row));
        }

        rows.Keep(order.AsSpan(0, kept));
    }

    /// <summary>Whether a warning is the count of <see cref="ReportGaps"/>.</summary>
    public static bool CountsGaps(string warning) => warning.Contains(GapWords, StringComparison.Ordinal);

    /// <summary>Counts the places where sorted rows lie further apart than usual.</summary>
    public static void ReportGaps(LogRows rows, TimeSpan interval, bool clocksMayChange, LogReport report)
    {
        var times = rows.Times;
        var words = $"{GapWords} {Clock.Describe(interval)} apart, ending at";
        for (var i = 1; i < times.Length; i++)
        {
            var step = times[i] - times[i - 1];
            if (2 * step.Ticks <= 3 * interval.Ticks || LogTable.Between(times[i - 1], times[i]) <= interval)
            {
                continue;
            }

            report.Count("Found", "gap", words, rows.LocationOf(i));
            if (clocksMayChange && (step - interval - Hour).Duration() <= interval / 2
                && times[i] is { DayOfWeek: DayOfWeek.Sunday, Hour: >= 1 and <= 4, Month: 3 or 4 or 9 or 10 })
            {
                report.Warn($"{rows.LocationOf(i)}: An hour is missing early on a Sunday. If the clocks went forward, {ZoneRemedy}.");
            }
        }
    }

    // Rows of one time stay in the order in which they were read.
    private static int[] SortedIndices(ReadOnlySpan<DateTime> times)
    {
        var (keys, order) = (new long[times.Length], new int[times.Length]);
        for (var i = 0; i < keys.Length; i++)
        {
            (keys[i], order[i]) = (times[i].Ticks, i);
        }

        Array.Sort(keys, order);
        for (int start = 0, end = 1; end <= keys.Length; end++)
        {
            if (end == keys.Length || keys[end] != keys[start])
            {
                Array.Sort(order, start, end - start);
                start = end;
            }
        }

        return order;
    }

    private static InputException ClockChange(LogRows rows, int row) => new(rows.LocationOf(row),
        $"The hour from {rows.Times[row]:yyyy-MM-dd HH:mm} occurs twice. If the clocks went back, {ZoneRemedy}. "
        + "Otherwise set 'repeated_times' to keep-first or keep-last.");

    private static InputException Conflict(LogRows rows, int first, int second, bool clocksMayChange) => new(rows.LocationOf(second),
        $"The time {rows.Times[second]:yyyy-MM-dd HH:mm:ss} also stands at {rows.LocationOf(first)}, with other values. "
        + $"Set 'repeated_times' to keep-first or keep-last{(clocksMayChange ? $"; or, if the clocks went back, {ZoneRemedy}" : "")}.");
}
