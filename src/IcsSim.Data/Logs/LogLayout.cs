namespace IcsSim.Data;

/// <summary>A column of one file.</summary>
internal sealed record PlacedColumn(string Name, int Index, Unit? Unit);

/// <summary>Where one file keeps what a <see cref="LogFormat"/> asks for, found from the lines above its first row of data.</summary>
internal sealed class LogLayout
{
    public const int MaxLinesAbove = 1000;

    // The lines above the data are held in memory.
    private const int MaxCellsAbove = 200_000;
    private const int MaxCharactersAbove = 10_000_000;

    private LogLayout(RowReader rows, LogFormat format, LogHeader? header, TimeColumn time, LogReport report)
    {
        (Header, Time) = (header, time);
        (Count, Width) = (Math.Max(rows.Count, header?.Headings.Count ?? 0), header?.Width ?? rows.Width);

        // Between spaces, a date and its time are two cells under one heading.
        var spaced = rows.Separator == Separator.Space;
        var shift = spaced && header is not null ? rows.Count - header.Headings.Count : 0;
        if (header is not null
            && (spaced ? shift < 0 || shift > time.Last - time.Index : rows.Count > header.Headings.Count && rows.Width > Width))
        {
            throw WrongWidth(rows, header.Headings.Count);
        }

        Width = spaced ? rows.Width : Width;
        PlacedColumn Place(LogColumn column)
        {
            var index = LogFormatRules.NumberOf(column.Source) - 1
                ?? (header!.IndexOf(column.Source) is var at && at > time.Index ? at + shift : at);
            return index >= Math.Max(Count, Width) ? throw rows.Error($"There is no column {index + 1}: the row has only {Count}.")
                : new(column.Name, index, ColumnUnit.Of(column, HeadingOf(index), header?.Location ?? rows.Location));
        }

        Heading? HeadingOf(int index) => header?.Headings.ElementAtOrDefault(index > time.Last ? index - shift : index);
        var byName = (header?.Headings ?? []).ToLookup(heading => heading.Name);
        Columns = format.Columns.Count > 0
            ? [.. format.Columns.Select(Place)]
            : [.. Enumerable.Range(0, Count).Where(index => !time.Uses(index) && HeadingOf(index) is { Name.Length: > 0 })
                .Select(index => PlaceAsFound(HeadingOf(index)!, index, byName, report))];
        LastNeeded = Columns.Select(column => column.Index).Append(time.Last).Max();
    }

    public LogHeader? Header { get; }

    public TimeColumn Time { get; }

    public PlacedColumn[] Columns { get; }

    /// <summary>How many cells a whole row has, without and with empty ones at its end.</summary>
    public int Count { get; }

    /// <inheritdoc cref="Count"/>
    public int Width { get; }

    /// <summary>The last column that is read.</summary>
    public int LastNeeded { get; }

    /// <summary>
    /// Reads from the present row on to the first row of data, which is then the present one. Null if a header is all there is.
    /// </summary>
    public static LogLayout? Find(RowReader rows, LogFormat format, LogReport report)
    {
        var names = format.Headings().ToList();
        var above = new List<LogHeader>();
        LogHeader? named = null;
        InputException? unreadTime = null;
        var (cells, characters) = (0, 0);
        bool HasRoom() => above.Count < MaxLinesAbove && cells < MaxCellsAbove && characters < MaxCharactersAbove;
        do
        {
            if (rows.IsDamaged)
            {
                report.Skip("binary rubbish", rows.Location);
                continue;
            }

            var header = names.Count > 0 ? named : format.Header ? NearestHeader(above, rows) : null;
            var units = TakeUnits(header, above, rows);
            if ((names.Count == 0 || named is not null) && TimeColumn.Find(rows, format, header) is { } time
                && (names.Count > 0 || IsData(rows, time, header)))
            {
                foreach (var lost in LostRows(header, above, rows).Where(row => row != units))
                {
                    report.Skip("no time or no values", lost.Location);
                }

                return header is null && format.Columns.Count == 0
                    ? throw rows.Error("No header stands above this row. List the 'columns' by number.")
                    : new LogLayout(rows, format, header, time, report);
            }

            above.Add(new LogHeader(rows));
            (cells, characters) = (cells + rows.Count, characters + above[^1].Headings.Sum(heading => heading.Text.Length));
            if (names.Count > 0 && names.TrueForAll(above[^1].Has))
            {
                named = above[^1];
            }
            else if ((names.Count == 0 || named is not null) && rows.Cells().Any(cell => NumberText.IsNumber(cell)))
            {
                unreadTime ??= rows.Error(
                    $"No time can be read in this row, which begins {Excerpt.Of(rows[0])}. Name its column with 'time'. "
                    + "Dates look like 2017-06-15 13:00, 15.06.2017 13:00 or 6/15/2017 1:00 PM; for elapsed time set "
                    + "'time_unit', such as s or min.");
            }
        }
        while (HasRoom() && rows.Read());

        if (names.Count > 0 && named is null && above.Count > 0)
        {
            // The likeliest header reports the column that it lacks.
            var best = above.MaxBy(row => (names.Count(row.Has), row.Headings.Count(heading => heading.Text.Any(char.IsLetter))))!;
            names.ForEach(name => best.IndexOf(name));
        }

        return unreadTime is not null ? throw unreadTime
            : HasRoom() ? null
            : throw rows.Error($"No row of data stands in the first {above.Count} lines. Pass over them with 'skip_lines'.");
    }

    /// <summary>The error for a row whose cells cannot be matched to the headings.</summary>
    public static InputException WrongWidth(RowReader rows, int expected) =>
        rows.Error($"The row has {rows.Count} cells, but {expected} are expected. "
        + rows.Separator switch
        {
            Separator.Comma => "If commas mark its decimals as well as its cells, save the file with semicolons or with decimal points.",
            Separator.Space =>
                "Between spaces, a heading of several words needs quotes; or set 'header: false' and give the columns by number.",
            _ => "Give each column a heading.",
        });

    private static PlacedColumn PlaceAsFound(Heading heading, int index, ILookup<string, Heading> byName, LogReport report)
    {
        if (heading is { Unit: null, UnitText: { } unknown })
        {
            report.Note($"The unit {Excerpt.Of(unknown)} of the column {Excerpt.Of(heading.Name)} is not known, so it is read "
                + "as a plain number.");
        }

        return new(byName[heading.Name].Count() > 1 ? $"{heading.Name} {index + 1}" : heading.Name, index, heading.Unit);
    }

    // With no heading to look for, the header is the nearest row of words that can match the data and is not its units.
    private static LogHeader? NearestHeader(List<LogHeader> above, RowReader rows)
    {
        var fitting = above.TakeLast(4).Where(row => 2 * row.Headings.Count(cell => NumberText.IsNumber(cell.Text)) < row.Headings.Count
            && (rows.Separator == Separator.Space
                ? row.Headings.Count <= rows.Count
                    && row.Headings.Count >= rows.Count - CellsWithoutHeading(rows) - (row.IsUnitsRow ? 1 : 0)
                : row.Headings.Count > 1))
            .ToList();
        var units = fitting.FindLastIndex(row => row.IsUnitsRow);
        return units > 0 && fitting[units - 1].Headings.Count >= fitting[units].Headings.Count
            ? fitting[units - 1]
            : fitting.LastOrDefault();
    }

    // Between spaces, a time of day and its AM or PM may stand under the date's heading.
    private static int CellsWithoutHeading(RowReader rows) =>
        Enumerable.Range(1, 3).Count(column => DateText.ReadTime(rows[column]) is not null || rows[column] is "AM" or "PM");

    // A title may hold a date too, but hardly a number beside it, or a heading such as "time" above it.
    private static bool IsData(RowReader rows, TimeColumn time, LogHeader? header) =>
        TimeColumn.IsUsualName(header?.Headings.ElementAtOrDefault(time.Index))
        || Enumerable.Range(0, rows.Count).Any(column => !time.Uses(column) && NumberText.IsNumber(rows[column].TrimEnd('%')));

    // Gives the header the units of a row just below it, and returns that row.
    private static LogHeader? TakeUnits(LogHeader? header, List<LogHeader> above, RowReader rows)
    {
        var units = header is null ? null : above.Skip(above.IndexOf(header) + 1).Take(2)
            .FirstOrDefault(row => row.IsUnitsRow && !row.Headings.Any(cell => cell.Text != "1" && NumberText.IsNumber(cell.Text)));
        if (units is not null)
        {
            header!.AddUnits(units, rows.Separator == Separator.Space);
        }

        return units;
    }

    // What stands above a header is a title; without a header, what does not look like data is.
    private static IEnumerable<LogHeader> LostRows(LogHeader? header, List<LogHeader> above, RowReader rows) => header is null
        ? above.Where(row => row.Headings.Count == rows.Count && row.Headings.Any(cell => NumberText.IsNumber(cell.Text)))
        : above.Skip(above.IndexOf(header) + 1);
}
