namespace IcsSim.Data;

/// <summary>Reads the files of a log, text or workbooks, into one table in order of time.</summary>
/// <example><code>
/// var format = LogSettings.Read(spec.Section("log"));
/// spec.Finish();
/// var log = LogReader.Read(FilePattern.Expand(["logs/*.csv"], specFolder), format);
/// double[] top = log["top"].As(Unit.Parse("degC"));
/// </code></example>
internal sealed class LogReader
{
    /// <summary>The limit on rows times columns: 1.6 GB of values.</summary>
    public const long MaxValues = 200_000_000;

    private readonly IReadOnlyList<string> files;
    private readonly LogReport report = new();
    private readonly DateOrderJudge dates;
    private readonly LogClock clock;
    private readonly int lineCount;
    private readonly LogFormat format;
    private ColumnReader[] columns = [];
    private LogRows? rows;
    private LogLayout? firstLayout;
    private SourceLocation? endOfDay;

    private LogReader(IReadOnlyList<string> files, LogFormat format, int lineCount)
    {
        (this.files, this.format, this.lineCount) = (files, format, lineCount);
        dates = new DateOrderJudge(format.DateOrder);
        clock = new LogClock(format, report);
    }

    /// <summary>Reads these files, in any order. <see cref="FilePattern"/> turns wildcards into such a list.</summary>
    /// <exception cref="InputException">A file cannot be read, is ambiguous, or lacks a column.</exception>
    public static LogTable Read(IReadOnlyList<string> files, LogFormat format)
    {
        ArgumentOutOfRangeException.ThrowIfZero(files.Count);
        if (format.FindFault() is var (_, fault))
        {
            throw new InputException(new SourceLocation(files[0]), fault);
        }

        // Counting first refuses an oversized log at once, and spares the arrays from growing.
        var lines = 0L;
        foreach (var file in files.Where(file => !RowReader.IsWorkbook(file)))
        {
            lines += TextFile.CountLines(file, RowReader.MaxRows - lines);
            CheckSize(lines, format.Columns.Count, new SourceLocation(file));
        }

        var reader = new LogReader(files, format, (int)lines);
        return reader.ReadFiles() ?? new LogReader(files, format with { DateOrder = reader.dates.Order }, (int)lines).ReadFiles()!;
    }

    private static void CheckSize(long rows, int columns, SourceLocation location)
    {
        if (rows > RowReader.MaxRows || rows * columns > MaxValues)
        {
            throw new InputException(location, rows > RowReader.MaxRows
                ? $"The log has more lines than the limit of {RowReader.MaxRows:N0}. Read a shorter period."
                : $"The log has more values than the limit of {MaxValues:N0}. Read fewer columns or a shorter period.");
        }
    }

    // Null if the dates turn out to have the month first, and must be read again.
    private LogTable? ReadFiles()
    {
        var options = new TableOptions
        {
            Separator = format.Separator,
            Decimal = format.Decimal,
            Sheet = format.Sheet,
            SkipLines = format.SkipLines,
        };
        for (var file = 0; file < files.Count; file++)
        {
            var start = rows?.Count ?? 0;
            using var source = RowReader.Open(files[file], options);
            for (var more = source.Read(); more && LogLayout.Find(source, format, report) is { } layout;)
            {
                more = ReadRows(source, layout, file);
            }

            if (dates.MustReadAgain)
            {
                return null;
            }

            if (rows?.Count > start)
            {
                clock.FinishFile(rows, start);
            }
            else
            {
                report.Count("Found", "file", "without a row of data", new SourceLocation(files[file]));
            }
        }

        dates.ThrowIfInDoubt();
        return Finish();
    }

    // True if it stopped at a further header, as files that were joined end to end have.
    private bool ReadRows(RowReader source, LogLayout layout, int file)
    {
        var placed = Bind(layout, source);
        var units = columns.Select((column, i) => column.UnitIn(placed[i], layout.Header?.Location ?? source.Location)).ToArray();
        var (values, spaced) = (rows!.Values, source.Separator == Separator.Space);
        do
        {
            if (source.IsDamaged)
            {
                report.Skip("binary rubbish", source.Location);
            }
            else if (layout.Time.Read(source, dates, format.TimeOrigin ?? LogFormat.DefaultOrigin) is not var (time, offset, isEndOfDay))
            {
                if (layout.Header is { } header && source.Count >= header.Headings.Count && new LogHeader(source).Repeats(header))
                {
                    return true;
                }

                report.Skip("no time that can be read", source.Location);
            }
            else if (source.Count > layout.Count && source.Width > layout.Width)
            {
                report.Skip(source.Separator == Separator.Comma ? throw LogLayout.WrongWidth(source, layout.Count) : "too many cells",
                    source.Location);
            }
            else if (source.Width < layout.Count && (spaced || source.Width <= layout.LastNeeded + 1))
            {
                // The last cell of a row that was cut short may have lost digits.
                report.Skip("too few cells", source.Location);
            }
            else
            {
                CheckSize(rows.Count + 1, columns.Length, source.Location);
                endOfDay ??= isEndOfDay ? source.Location : null;
                var row = rows.Add(
                    clock.Take(format.HasTimes ? time : time.AddSeconds(rows.Count), offset, layout.Time, source), file, source.Line);
                for (var i = 0; i < columns.Length; i++)
                {
                    values[i][row] = columns[i].Read(source, placed[i].Index, units[i]);
                }
            }
        }
        while (!dates.MustReadAgain && source.Read());
        return false;
    }

    // The file's columns in the table's order, which the first file sets.
    private PlacedColumn[] Bind(LogLayout layout, RowReader source)
    {
        var location = layout.Header?.Location ?? source.Location;
        if (firstLayout is null)
        {
            CheckSize(lineCount, layout.Columns.Length, location);
            firstLayout = layout;
            columns = Array.ConvertAll(layout.Columns, column => new ColumnReader(column, format, location, report));

            // For clean files with equal headers this is exact, and the arrays are never copied.
            rows = new LogRows(files, columns.Length, (int)Math.Max(0, lineCount - ((source.Line - 1L) * files.Count)));
        }

        var byName = layout.Columns.ToLookup(column => Heading.Fold(column.Name));
        return format.Columns.Count > 0 || layout == firstLayout ? layout.Columns : Array.ConvertAll(columns, column =>
            byName[Heading.Fold(column.Name)].OrderBy(found => found.Name != column.Name).FirstOrDefault() ?? throw new InputException(
                location,
                $"There is no column '{column.Name}', which {column.Location.File} has. List the 'columns' that all files share."));
    }

    private LogTable Finish()
    {
        if (rows is null || rows.Count == 0 || report.SkippedRows > Math.Max(rows.Count, 3))
        {
            throw report.FirstSkipped is var (reason, location)
                ? new InputException(location,
                    $"{report.SkippedRows} rows cannot be read and only {rows?.Count ?? 0} can. This one has {reason}. "
                    + "Check the file and the settings 'time' and 'separator'.")
                : new InputException(new SourceLocation(files[0]), "There are no rows of data.");
        }

        var wanted = Enumerable.Range(0, columns.Length).Where(i => format.Columns.Count > 0 || columns[i].HoldsNumbers).ToList();
        wanted.ForEach(i => columns[i].Check());
        foreach (var unwanted in columns.Where(column => !column.HoldsNumbers))
        {
            unwanted.LeaveOut();
        }

        if (wanted.Count == 0)
        {
            throw new InputException(rows.LocationOf(0), "No column holds numbers, beside that of the time.");
        }

        clock.Finish(rows);
        TimeOrder.Sort(rows, format.RepeatedTimes, clock.MayChange, report);
        var interval = TimeOrder.Interval(rows.Times);
        TimeOrder.ReportGaps(rows, interval, clock.MayChange, report);
        if (dates.WentByCustom)
        {
            report.Note("Dates with points are read with the day first.");
        }

        if (format.Stamp is null && endOfDay is not null)
        {
            report.Warn($"{endOfDay}: The time 24:00 suggests that each row averages the interval before its stamp. If so, "
                + "set 'stamp: end'.");
        }

        if (clock.MayChange && firstLayout!.Header is { } header
            && header.Headings.ElementAtOrDefault(firstLayout.Time.Index) is { } heading
            && (heading.Text.Contains("UTC") || heading.Text.Contains("GMT") || heading.UnitText is "UTC" or "GMT"))
        {
            report.Warn($"{header.Location}: The times under {Excerpt.Of(heading.Text)} are taken as local standard time. "
                + "If they are in UTC, set 'utc: true' and 'time_zone'.");
        }

        return new LogTable
        {
            Files = files,
            Times = rows.Trim(),
            Columns = [.. wanted.Select(i => new LogSeries(columns[i].Name, columns[i].Unit, rows.Values[i], columns[i].Location))],
            Stamp = format.Stamp ?? (firstLayout!.Header is { IsOwnTimeSeries: true } ? Stamp.Start : Stamp.Instant),
            Interval = interval,
            HasDates = firstLayout!.Time.Kind is not (TimeKind.Elapsed or TimeKind.None) || format.TimeOrigin is not null,
            Format = format with { DateOrder = dates.Order },
            SkippedRows = report.SkippedRows,
            Warnings = report.Warnings,
            Notes = report.Notes,
            LocationOf = rows.LocationOf,
        };
    }
}
