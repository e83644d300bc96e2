namespace IcsSim.Data;

/// <summary>Reads one number a line. A row's place is all that tells its time, so a faulty one is refused and not skipped.</summary>
internal static class SingleColumn
{
    private const int MostRowsAbove = 50;

    /// <summary>Null for a file of another kind.</summary>
    public static LogTable? Read(string path, LogFormat format)
    {
        var options =
            new TableOptions { Separator = format.Separator, Decimal = format.Decimal, Sheet = format.Sheet, SkipLines = format.SkipLines };
        if (!IsOneColumn(path, options))
        {
            return null;
        }

        var (values, lines, heading) = ReadValues(path, options);
        var column = format.Columns is [var given, ..] ? given : new LogColumn(heading?.Name ?? "1", "1");
        var unit = ColumnUnit.Of(column, heading, new SourceLocation(path));
        return new LogTable
        {
            Files = [path],
            Times = [.. Enumerable.Range(0, values.Count).Select(row => LogFormat.DefaultOrigin.AddSeconds(row))],
            Columns = [new LogSeries(column.Name, unit, [.. unit is null ? values : values.Select(unit.ToSi)], new SourceLocation(path))],
            Stamp = Stamp.Instant,
            Interval = TimeSpan.FromSeconds(values.Count > 1 ? 1 : 0),
            HasDates = false,
            Format = format,
            SkippedRows = 0,
            Warnings = [],
            Notes = [],
            LocationOf = row => new SourceLocation(path, lines[row]),
        };
    }

    // The first row that begins with a figure tells, since a title or a header may stand above it.
    private static bool IsOneColumn(string path, TableOptions options)
    {
        using var rows = RowReader.Open(path, options);
        bool BeginsWithFigure() => rows[0] is [>= '0' and <= '9' or '-' or '+' or '.', ..];
        for (var above = 0; above < MostRowsAbove && rows.Read() && !BeginsWithFigure(); above++)
        {
        }

        return rows.Count == 1 && NumberText.IsNumber(rows[0]);
    }

    private static (List<double> Values, List<int> Lines, Heading? Heading) ReadValues(string path, TableOptions options)
    {
        using var rows = RowReader.Open(path, options);
        var (values, lines) = (new List<double>(), new List<int>());
        Heading? heading = null;
        while (rows.Read())
        {
            if (values.Count == 0 && !rows.TryNumber(0, out _))
            {
                var text = string.Join(' ', rows.Cells());
                heading = Heading.ParseUnit(text) is not null
                    ? new Heading(text, text, text)
                    : Heading.Parse(text) is { UnitText: not null } named ? named : heading;
                continue;
            }

            lines.Add(rows.Line);
            values.Add(rows.Count == 1 ? rows.Number(0, "the value") : throw rows.Error(
                $"The row has {rows.Count} cells, but those above have one. If a comma marks the decimals, "
                    + "give 'separator: semicolon' among the log's settings."));
        }

        return (values, lines, heading);
    }
}
