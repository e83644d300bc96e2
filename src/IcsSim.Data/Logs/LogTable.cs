namespace IcsSim.Data;

/// <summary>A column of a log.</summary>
/// <param name="Name">As the settings name it.</param>
/// <param name="Unit">The unit that the settings or the file gave; null if neither did, and the values are then as written.</param>
/// <param name="Values">One for each row, in SI units; NaN where it is missing.</param>
/// <param name="Location">The first file's header.</param>
internal sealed record LogSeries(string Name, Unit? Unit, double[] Values, SourceLocation Location) : ILogColumn
{
    IReadOnlyList<double> ILogColumn.Values => Values;

    /// <summary>
    /// The values in SI units, checked to measure what <paramref name="expected"/> does. Kelvins become a temperature where one is
    /// expected.
    /// </summary>
    public double[] As(Unit expected)
    {
        var own = Unit ?? Unit.None;
        var unit = own.As(expected) ?? throw new InputException(Location, Unit is null
            ? $"The column '{Name}' needs a unit. Give it a 'unit', such as {expected}, or write the unit in its heading."
            : $"The column '{Name}' must be {expected.Measures}, but '{Unit}' is {Unit.Measures}.");
        return unit == own ? Values : Array.ConvertAll(Values, value => unit.ToSi(own.FromSi(value)));
    }

    IReadOnlyList<double> ILogColumn.As(Unit expected) => As(expected);

    public ILogColumn WithUnit(Unit given)
    {
        ColumnUnit.Of(new LogColumn(Name, Name, given), new Heading(Name, Name, Unit?.Symbol), Location);
        return Unit is null ? this with { Unit = given, Values = Array.ConvertAll(Values, given.ToSi) } : this;
    }
}

/// <summary>
/// A log as <see cref="LogReader"/> returns it: at least one row, in strictly rising order of time. Nothing is filled in.
/// </summary>
internal sealed class LogTable : ILog
{
    /// <summary>The files that were read.</summary>
    public required IReadOnlyList<string> Files { get; init; }

    /// <summary>Each row's stamp in local standard time. <see cref="Stamp"/> says what it marks.</summary>
    public required DateTime[] Times { get; init; }

    /// <summary>In the order of the settings.</summary>
    public required IReadOnlyList<LogSeries> Columns { get; init; }

    public required Stamp Stamp { get; init; }

    /// <summary>The median time between rows; zero for a single row.</summary>
    public required TimeSpan Interval { get; init; }

    /// <summary>False for elapsed time without an origin, which counts from <see cref="LogFormat.DefaultOrigin"/>.</summary>
    public required bool HasDates { get; init; }

    /// <summary>The settings with the order of day and month that the files showed: what a model file should store.</summary>
    public required LogFormat Format { get; init; }

    /// <summary>How many rows could not be read. <see cref="Warnings"/> locates them.</summary>
    public required int SkippedRows { get; init; }

    /// <summary>Skipped and repeated rows, missing values and gaps, counted and located. Show every one to the user.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>How the files were understood.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>The file and line of a row.</summary>
    public required Func<int, SourceLocation> LocationOf { get; init; }

    public int Count => Times.Length;

    IReadOnlyList<DateTime> ILog.Times => Times;

    IReadOnlyList<ILogColumn> ILog.Columns => Columns;

    IReadOnlyList<string> ILog.Warnings => [.. Warnings.Where(warning => !TimeOrder.CountsGaps(warning))];

    string? ILog.GapWarning => Warnings.FirstOrDefault(TimeOrder.CountsGaps);

    /// <summary>The column of this name.</summary>
    /// <exception cref="InputException">There is none; the message suggests the nearest.</exception>
    public LogSeries this[string name] => Find(name) ?? throw new InputException(
        Columns[0].Location, $"There is no column '{name}'. {Suggestion.For(name, Columns.Select(column => column.Name))}");

    /// <summary>
    /// The time from one row to a later one. A 29 February that both step over does not count, since a typical year has none.
    /// </summary>
    public static TimeSpan Between(DateTime earlier, DateTime later) =>
        later - earlier - TimeSpan.FromDays(earlier is { Month: 2, Day: 28 } && later is { Month: 3, Day: 1 } && earlier.Year == later.Year
            && DateTime.IsLeapYear(later.Year) ? 1 : 0);

    /// <summary>The column of this name, or null.</summary>
    public LogSeries? Find(string name) => Columns.FirstOrDefault(column => column.Name == name)
        ?? Columns.FirstOrDefault(column => Heading.Fold(column.Name) == Heading.Fold(name));

    /// <summary>The instant that a row's values best stand for: its stamp, or the middle of the interval that it averages.</summary>
    public DateTime MiddleOf(int row) =>
        Times[row] + Stamp switch { Stamp.Start => Interval / 2, Stamp.End => -Interval / 2, _ => TimeSpan.Zero };

    ILogColumn? ILog.Find(string name) => Find(name);

    SourceLocation ILog.LocationOf(int row) => LocationOf(row);
}
