namespace IcsSim.Plugins.Loads;

/// <summary>The whole days of draws that a file holds.</summary>
/// <param name="Pattern">From 00:00 of its first day.</param>
/// <param name="FirstDate">Null for a file without dates.</param>
internal sealed record DrawFile(DrawPattern Pattern, DateTime? FirstDate = null)
{
    /// <summary>It gives shares of a day's draw, and so needs a daily amount.</summary>
    public bool IsShares { get; init; }

    private int Days => (int)(Pattern.Period / Clock.Day);

    /// <summary>Reads one column of values as DHWcalc writes it, or a table with times.</summary>
    public static DrawFile Read(ILogFiles logs, ComponentContext context, FileName file, DrawFileSettings settings)
    {
        var path = context.FindFile(file);
        return logs.ReadSingleColumn(context, file, settings.Format with { Columns = [new("draw", "1", settings.Unit)] }) is { } values
            ? DhwCalcFile.Read(logs, path, values, settings.Interval)
            : DrawTable.Read(path, logs.Read(context, file, settings.Format), settings);
    }

    /// <summary>Places its days on a run's calendar: dates on their dates, a week on Monday, and all else on 1 January.</summary>
    public DrawPattern On(Clock clock)
    {
        DateTime? newYear = Days switch { 365 => new DateTime(2001, 1, 1), 366 => new DateTime(2024, 1, 1), _ => null };
        if ((FirstDate ?? newYear) is not { } first)
        {
            return Days == 7 ? Pattern with { Origin = -Weekdays.Of(clock, 0) * Clock.Day } : Pattern;
        }

        var (tappings, notes, placed) = (new List<Tapping>(), Pattern.Notes.ToList(), 0);
        var byDay = Pattern.Tappings.ToLookup(tapping => (int)(tapping.Start / Clock.Day));
        for (var day = 0; day < Days; day++)
        {
            var date = first.AddDays(day);
            var copies = (date.Month, date.Day, clock.DaysInYear) switch
            {
                (2, 29, 365) when Days > 1 => 0,
                (2, 28, 366) when !DateTime.IsLeapYear(date.Year) && Days > 1 => 2,
                _ => 1,
            };
            if (copies != 1)
            {
                notes.Add(copies == 0 ? "The draws of 29 February are left out, since the run's year has no such day."
                    : "The draws of 28 February serve for 29 February too.");
            }

            for (; copies > 0; copies--, placed++)
            {
                tappings.AddRange(byDay[day].Select(tapping => tapping with { Start = tapping.Start + ((placed - day) * Clock.Day) }));
            }
        }

        // A year that the run's calendar lacks or never reaches stands for the run's first.
        var firstYear = clock.ToDate(0).Year;
        var origin = clock.ToTime(first) is { } exact && exact < clock.End
            ? exact
            : clock.ToTime(new DateTime(firstYear, first.Month, 1))!.Value + ((first.Day - 1) * Clock.Day);
        return Pattern with { Tappings = tappings, Period = placed * Clock.Day, Origin = origin, Notes = [.. notes.Distinct()] };
    }

    /// <summary>Adds a note of what was read, against which a user can check the units.</summary>
    public DrawFile Described(string path, string how)
    {
        var amount = IsShares ? "shares" : Pattern.DailyEnergy > 0 ? $"{Pattern.DailyEnergy / 3.6e6:0.###} kWh a day"
            : $"{Pattern.DailyMass:0.#} kg a day";
        var span = $"{Days} day{(Days == 1 ? "" : "s")}{(FirstDate is { } first ? $" from {first:yyyy-MM-dd}" : "")}";
        var note = $"Draws: {Path.GetFileName(path)}, {how}; {amount} over {span}, repeated.";
        return this with { Pattern = Pattern with { Notes = [note, .. Pattern.Notes] } };
    }
}
