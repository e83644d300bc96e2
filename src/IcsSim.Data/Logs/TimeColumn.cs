namespace IcsSim.Data;

/// <summary>How a log's times are written.</summary>
internal enum TimeKind
{
    Date,

    /// <summary>Days since 30 December 1899, as spreadsheets count.</summary>
    Serial,

    /// <summary>A count of some unit, or hours and minutes without a date.</summary>
    Elapsed,

    /// <summary>Not at all: the rows are independent cases.</summary>
    None,
}

/// <summary>Where a file keeps its times, and how to read them.</summary>
/// <param name="Index">The column of the date, or of the elapsed time.</param>
/// <param name="Kind">How it is written.</param>
/// <param name="TimeOfDay">The column of the time of day, where it has one of its own.</param>
/// <param name="Unit">The unit of elapsed time; null for hours and minutes.</param>
internal sealed record TimeColumn(int Index, TimeKind Kind, int? TimeOfDay = null, Unit? Unit = null)
{
    // 1954 to 2099. Smaller numbers are far more likely to be elapsed time.
    private const double FirstSerial = 20_000;
    private const double LastSerial = 73_050;

    private static readonly DateTime SerialZero = new(1899, 12, 30);
    private static readonly string[] UsualNames =
    [
        "TIME", "TIMESTAMP", "DATETIME", "DATE", "DATE TIME", "ELAPSED", "ELAPSED TIME",
        "DATUM", "ZEIT", "UHRZEIT", "HEURE", "HORA", "ORA",
    ];

    /// <summary>Between spaces, AM or PM is a cell of its own after the time of day.</summary>
    public bool HasHalfOfDay { get; private init; }

    /// <summary>The last of its columns.</summary>
    public int Last => Kind == TimeKind.None ? Index : Math.Max(Index, (TimeOfDay ?? 0) + (HasHalfOfDay ? 1 : 0));

    public bool Uses(int column) => column == Index || column == TimeOfDay || (HasHalfOfDay && column == TimeOfDay + 1);

    /// <summary>Whether it is a heading that people give to a column of times.</summary>
    public static bool IsUsualName(Heading? heading) => heading is not null && UsualNames.Contains(Heading.Fold(heading.Name));

    /// <summary>How the present row gives its time, or null if it gives none.</summary>
    public static TimeColumn? Find(RowReader rows, LogFormat format, LogHeader? header)
    {
        if (!format.HasTimes)
        {
            return rows.Cells().Any(cell => NumberText.IsNumber(cell)) ? new(-1, TimeKind.None) : null;
        }

        int? IndexOf(string? source) => source is null ? null : LogFormatRules.NumberOf(source) - 1 ?? header?.IndexOf(source);
        var (time, date) = (IndexOf(format.Time), IndexOf(format.Date));
        var index = date ?? time ?? (format.TimeUnit is null ? FirstDate(rows) : null) ?? Named(header) ?? 0;
        var headed = header?.Headings.ElementAtOrDefault(index);
        var unit = format.TimeUnit ?? (headed?.Unit is { } stated && stated.As(Unit.Parse("s")) is not null ? stated : null);
        var isNumber = NumberText.IsNumber(rows[index]);
        if (unit is not null && isNumber && date is null)
        {
            ColumnUnit.Of(new LogColumn("time", "", unit), headed, header?.Location ?? rows.Location);
            return new(index, TimeKind.Elapsed, Unit: unit);
        }

        var written = DateText.Read(rows[index]);
        if (written is not null || (isNumber && rows.TryNumber(index, out var serial) && serial is >= FirstSerial and <= LastSerial))
        {
            // A spreadsheet's date stands at midnight even where the time has a column of its own, so then the heading must tell.
            bool HoldsTime(int column) => column >= 0 && DateText.ReadTime(rows[column]) is not null
                && (written?.Time is null || (written?.Time == TimeSpan.Zero && IsUsualName(header?.Headings.ElementAtOrDefault(column))));
            var timeOfDay = date is not null && time is not null
                ? time : HoldsTime(index + 1) ? index + 1 : HoldsTime(index - 1) ? index - 1 : null;
            return new(index, written is null ? TimeKind.Serial : TimeKind.Date, timeOfDay)
            {
                HasHalfOfDay = timeOfDay is { } at && rows[at + 1] is ['A' or 'P' or 'a' or 'p', 'M' or 'm'],
            };
        }

        return DateText.ReadTime(rows[index]) is null ? null
            : FirstDate(rows) is { } dated ? new(dated, TimeKind.Date, index) { HasHalfOfDay = rows[index + 1] is "AM" or "PM" }
            : new(index, TimeKind.Elapsed);
    }

    /// <summary>The present row's time as its clock showed it, with any offset from UTC; null if it cannot be read.</summary>
    public (DateTime Time, TimeSpan? Offset, bool IsEndOfDay)? Read(RowReader rows, DateOrderJudge dates, DateTime origin)
    {
        if (Kind == TimeKind.None)
        {
            return (origin, null, false);
        }

        if (Kind == TimeKind.Elapsed)
        {
            var seconds = Unit is null
                ? DateText.ReadTime(rows[Index])?.Time.TotalSeconds : rows.TryNumber(Index, out var count) ? Unit.ToSi(count) : null;
            return seconds is { } elapsed && Math.Abs(elapsed) < 1e10 ? (origin + Round(elapsed, Unit?.ToSi(1) > 1), null, false) : null;
        }

        var written = DateText.Read(rows[Index]);
        var day = written is { } date ? dates.Resolve(date, rows, Index)
            : Kind == TimeKind.Serial && rows.TryNumber(Index, out var serial) && serial is >= FirstSerial and <= LastSerial
                ? SerialZero + Round(serial * Clock.Day, coarse: true)
            : null;
        if (day is null || TimeOfDay is not { } column || written?.Time > TimeSpan.Zero)
        {
            return day is null ? null : (day.Value, written?.Offset, written?.Time?.Days == 1);
        }

        var clock = DateText.ReadTime(HasHalfOfDay ? $"{rows[column]} {rows[column + 1]}" : rows[column]);
        if (clock is null && Kind == TimeKind.Serial && rows.TryNumber(column, out var fraction) && fraction is >= 0 and <= 1)
        {
            clock = (Round(fraction * Clock.Day, coarse: true), null);
        }

        return clock is var (time, offset) && time.TotalHours <= 24 ? (day.Value.Date + time, offset, time.Days == 1) : null;
    }

    // Days or hours that were cut to five or six decimals miss the whole second, and even the whole minute by up to 0.43 s.
    private static TimeSpan Round(double seconds, bool coarse) =>
        TimeSpan.FromMilliseconds((long)Math.Round(coarse ? Math.Round(seconds) * 1000 : seconds * 1000));

    // A date of digits alone could be any counter, so it is looked for in the first column only.
    private static int? FirstDate(RowReader rows) => Enumerable.Range(0, rows.Count)
        .Where(column => DateText.Read(rows[column]) is not null && (column == 0 || !NumberText.IsNumber(rows[column])))
        .Select(column => (int?)column)
        .FirstOrDefault();

    private static int? Named(LogHeader? header) =>
        header?.Headings.Index().Where(entry => IsUsualName(entry.Item)).Select(entry => (int?)entry.Index).FirstOrDefault();
}
