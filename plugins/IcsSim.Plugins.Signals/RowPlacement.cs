namespace IcsSim.Plugins.Signals;

/// <summary>Places a log's stamps on a run's clock, or within the period after which they repeat.</summary>
internal static class RowPlacement
{
    /// <summary>In seconds; infinite for rows that do not repeat.</summary>
    public static double PeriodOf(Repeat repeat, Clock clock) => repeat switch
    {
        Repeat.Daily => Clock.Day,
        Repeat.Weekly => 7 * Clock.Day,
        Repeat.Yearly => clock.YearLength,
        _ => double.PositiveInfinity,
    };

    /// <summary>The rows that the clock has a place for, in its order.</summary>
    public static List<(double Time, int Row)> Place(ILog log, Stamp stamp, Repeat repeat, Clock clock, List<string> warnings)
    {
        var (first, last) = RowsOfOnePeriod(log, stamp, repeat, clock, warnings);
        var period = PeriodOf(repeat, clock);
        var placed = new List<(double Time, int Row)>(log.Times.Count);
        var (day, dayStart, leftOut) = (DateTime.MinValue, (double?)null, new List<int>());
        for (var row = first; row <= last; row++)
        {
            // A row that ends at midnight belongs to the day before.
            var date = (stamp == Stamp.End ? log.Times[row].AddTicks(-1) : log.Times[row]).Date;
            if (date != day)
            {
                (day, dayStart) = (date, StartOfDay(date, log.HasDates, repeat, clock));
            }

            if (dayStart is { } start)
            {
                placed.Add(((repeat == Repeat.None ? start : start - (Math.Floor(start / period) * period))
                    + (log.Times[row] - day).TotalSeconds, row));
            }
            else if (day is { Month: 2, Day: 29 })
            {
                leftOut.Add(row);
            }
        }

        if (leftOut.Count > 0)
        {
            warnings.Add($"{log.LocationOf(leftOut[0])}: Left out {leftOut.Count} rows of 29 February, which the run's calendar lacks.");
        }

        placed.Sort();
        for (var i = 1; i < placed.Count && repeat == Repeat.Yearly; i++)
        {
            var (a, b) = (placed[i - 1].Row, placed[i].Row);
            if (Math.Abs(a - b) > 1 && placed[i].Time - placed[i - 1].Time <= log.Interval.TotalSeconds / 2)
            {
                throw TooLong(log, Math.Max(a, b), Math.Min(a, b), repeat);
            }
        }

        return placed;
    }

    // A last row at 24:00 closes a day's profile, and stands where the first does.
    private static (int First, int Last) RowsOfOnePeriod(ILog log, Stamp stamp, Repeat repeat, Clock clock, List<string> warnings)
    {
        var last = log.Times.Count - 1;
        var byCalendar = repeat == Repeat.Yearly && log.HasDates;
        if (repeat == Repeat.None)
        {
            return (0, last);
        }

        var end = byCalendar ? log.Times[0].AddYears(1) : log.Times[0].AddSeconds(PeriodOf(repeat, clock));
        if (log.Times[last] != end)
        {
            // The months of a typical year may come from different years.
            return log.Times[last] < end || byCalendar
                ? (0, last) : throw TooLong(log, log.Times.Count(time => time < end), 0, repeat);
        }

        var (unused, used) = stamp == Stamp.End ? (0, last) : (last, 0);
        if (log.Columns.Any(column => !column.Values[0].Equals(column.Values[last])))
        {
            warnings.Add($"{log.LocationOf(unused)}: Left out this row, since on repeating it falls on that of line "
                + $"{log.LocationOf(used).Line}.");
        }

        return stamp == Stamp.End ? (1, last) : (0, last - 1);
    }

    private static double? StartOfDay(DateTime day, bool hasDates, Repeat repeat, Clock clock) => repeat switch
    {
        Repeat.Daily => 0,

        // The default origin is a Monday.
        Repeat.Weekly => (day.DayOfWeek - clock.Weekday(0)) * Clock.Day,
        _ when !hasDates => (day - LogFormat.DefaultOrigin).TotalSeconds,
        Repeat.Yearly when day is { Month: 2, Day: 29 } && clock.DaysInYear == 365 => null,
        Repeat.Yearly => clock.ToTime(new DateTime(clock.ToDate(0).Year, day.Month, day.Day)),
        _ => clock.ToTime(day),
    };

    private static InputException TooLong(ILog log, int row, int earlier, Repeat repeat) => new(log.LocationOf(row),
        $"With 'repeat: {repeat.ToString().ToLowerInvariant()}' this row falls on that of line {log.LocationOf(earlier).Line}, "
        + "since the file is longer than what repeats. Shorten the file, or change 'repeat'.");
}
