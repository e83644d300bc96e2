namespace IcsSim.Plugins.Signals;

[Component(
    "data-file",
    "Plays the columns of a CSV file or a workbook as signals. Each value is held for its row's interval, and steps end "
    + "where a value changes, so totals do not depend on the step.")]
internal sealed class DataFile(ILogFiles logs, ISharedCache cache) : Component
{
    private const double ZeroCelsius = 273.15;

    // Colder than any weather, and more than any difference that a water heater keeps up all the time.
    private const double LeastKelvinTemperature = 170;

    private Output[] outputs = [];
    private double[] offsets = [];
    private ILog log = null!;
    private Timeline timeline = null!;
    private int row;
    private double cycleStart;

    [Parameter("Delimited text or .xlsx, with a column of dates or of elapsed time.")]
    public FileName File { get; init; } = null!;

    [Parameter("The outputs by name, as in flow: { column: Flow rate, unit: l/min }.")]
    public IReadOnlyDictionary<string, DataColumn> Columns { get; init; } = null!;

    [Parameter("Plays one day, week or year over and over, whatever its dates. With none, the run must lie within the file's dates.",
        Default = "none")]
    public Repeat Repeat { get; init; }

    [Parameter("h", "The longest gap that is filled by holding the value before it. A longer one stops the run.", Default = "2 h", Min = 0)]
    public double MaxGap { get; init; }

    [Parameter("What a row's time marks: a part of the interval that it averages, or an instant. By default, the start.")]
    public Stamp? Stamp { get; init; }

    [Parameter("The column of the time, by heading or number. By default, the first that holds dates.")]
    public string? Time { get; init; }

    [Parameter("The column of the date, where the time of day has its own.")]
    public string? Date { get; init; }

    [Parameter("The unit of elapsed time, where the file has no dates.")]
    public Unit? TimeUnit { get; init; }

    [Parameter("When elapsed time is zero, as in 2017-06-15 08:00. By default 00:00 on 1 January, or on Monday for a week that repeats.")]
    public string? TimeOrigin { get; init; }

    [Parameter("Settles dates such as 01/02/2017.", Default = "auto")]
    public DateOrder DateOrder { get; init; }

    [Parameter("The site's zone, as in Europe/Berlin or UTC+1. Its clock changes are taken out of the times.")]
    public string? TimeZone { get; init; }

    [Parameter("The times are in UTC, and are moved to the standard time of time_zone.", Default = "false")]
    public bool Utc { get; init; }

    [Parameter("What to do with rows of the same time but other values.", Default = "refuse")]
    public RepeatedTimes RepeatedTimes { get; init; }

    [Parameter("What the logger writes for no reading, such as [-9999, ERR].")]
    public IReadOnlyList<string>? Missing { get; init; }

    [Parameter("False ignores any headings; give the columns by number.", Default = "true")]
    public bool Header { get; init; }

    [Parameter("What stands between the cells.", Default = "auto")]
    public Separator Separator { get; init; }

    [Parameter("Settles numbers such as 1,234.", Default = "auto")]
    public DecimalMark Decimal { get; init; }

    [Parameter("The sheet of a workbook, by name or number.")]
    public string? Sheet { get; init; }

    [Parameter("Lines at the top that are passed over unread.", Default = "0", Min = 0)]
    public int SkipLines { get; init; }

    public override void Initialize(ComponentContext context)
    {
        log = logs.Read(context, File, ReadFormat(context));
        offsets = [.. log.Columns.Select(column => IsKelvinTemperature(column) ? -ZeroCelsius : 0)];
        outputs = [.. log.Columns.Select((column, i) =>
            context.AddOutput(column.Name, offsets[i] == 0 ? column.Unit ?? Unit.None : Unit.Parse("degC")))];
    }

    public override void Start(ComponentContext context)
    {
        var clock = context.Clock;
        timeline = cache.GetOrAdd(
            (log, Repeat, clock.ToDate(0), clock.DaysInYear, clock.Weekday(0)),
            () => new Timeline(log, Stamp ?? IcsSim.Stamp.Start, Repeat, clock));
        if (!timeline.Covers(clock.Start, clock.End))
        {
            throw context.Error(nameof(File), DescribeMismatch(clock));
        }

        foreach (var warning in log.Warnings.Concat(timeline.Warnings).Concat(GapReport.Of(timeline, clock, MaxGap)))
        {
            context.Warn(warning);
        }

        var origin = log.HasDates ? ""
            : $" Its time counts from 00:00{(Repeat == Repeat.Daily ? "" : Repeat == Repeat.Weekly ? " on Monday" : " on 1 January")}.";
        var stamp = timeline.Stamp.ToString().ToLowerInvariant();
        var rows = $"{log.Times.Count} rows, {Clock.Describe(log.Interval)} apart, with 'stamp: {stamp}'";
        context.Note(string.Join(' ', [$"{File}: {rows}.{origin}", .. log.Notes]));
        foreach (var column in log.Columns.Where((_, i) => offsets[i] != 0))
        {
            context.Note(
                $"'{column.Name}' is read as a temperature in kelvins, since all its values are above {LeastKelvinTemperature} K.");
        }

        cycleStart = Repeat == Repeat.None ? 0 : Math.Floor(clock.Start / timeline.Period) * timeline.Period;
        row = 0;
    }

    public override double Advance(double time)
    {
        var ends = timeline.Ends;
        while (cycleStart + ends[row] <= time)
        {
            if (++row == ends.Length)
            {
                (row, cycleStart) = (0, cycleStart + timeline.Period);
            }
        }

        for (var i = 0; i < outputs.Length; i++)
        {
            outputs[i].Value = timeline.Values[i][row] + offsets[i];
        }

        return cycleStart + ends[row];
    }

    private static bool IsKelvinTemperature(ILogColumn column) => column.Unit is { IsTemperature: false } unit
        && unit.As(Unit.Parse("K")) is not null && !column.Values.Any(value => value <= LeastKelvinTemperature);

    private LogFormat ReadFormat(ComponentContext context)
    {
        if (Columns.Count == 0)
        {
            throw context.Error(nameof(Columns), "Name at least one column, as in 'flow: { column: Flow rate, unit: l/min }'.");
        }

        return new LogFormat
        {
            Columns = [.. Columns.Select(entry => new LogColumn(entry.Key, entry.Value.Column ?? entry.Key, entry.Value.Unit))],
            Time = Time,
            Date = Date,
            TimeUnit = TimeUnit,
            TimeOrigin = ReadOrigin(context),
            DateOrder = DateOrder,
            Stamp = Stamp,
            TimeZone = TimeZone,
            Utc = Utc,
            RepeatedTimes = RepeatedTimes,
            Missing = Missing ?? [],
            Header = Header,
            Separator = Separator,
            Decimal = Decimal,
            Sheet = Sheet,
            SkipLines = SkipLines,
        };
    }

    private DateTime? ReadOrigin(ComponentContext context)
    {
        try
        {
            return TimeOrigin is null ? null : logs.ParseFormat(new Dictionary<string, string> { ["time_origin"] = TimeOrigin }).TimeOrigin;
        }
        catch (FormatException exception)
        {
            throw context.Error(nameof(TimeOrigin), exception.Message);
        }
    }

    private string DescribeMismatch(Clock clock)
    {
        var start = Stamp == IcsSim.Stamp.End ? log.Times[0] - log.Interval : log.Times[0];
        var length = log.Times[^1] - log.Times[0] + log.Interval;

        // A year whose 29 February the weather lacks is a day shorter in the run.
        length -= TimeSpan.FromDays(clock.DaysInYear == 366 ? 0 : Enumerable.Range(start.Year, log.Times[^1].Year - start.Year + 1)
            .Count(year => DateTime.IsLeapYear(year) && new DateTime(year, 2, 29) is var day && day >= start && day < log.Times[^1]));
        var duration = length.TotalHours % 1 == 0 ? $"{length.TotalHours} h" : $"{Math.Floor(length.TotalSeconds)} s";
        var run = $"the run lasts from {clock.Describe(clock.Start)} to {clock.Describe(clock.End)}";
        return log.HasDates
            ? $"The file has rows from {log.Times[0]:yyyy-MM-dd HH:mm:ss} to {log.Times[^1]:yyyy-MM-dd HH:mm:ss}, but {run}. "
                + $"Set 'simulation: {{ start: {start:yyyy-MM-dd HH:mm:ss}, duration: {duration} }}', or set 'repeat' to daily, "
                + "weekly or yearly."
            : $"The file covers {Clock.Describe(length)}, with its time counted from 1 January, but {run}. "
                + $"Set 'simulation: {{ start: {start:MM-dd HH:mm:ss}, duration: {duration} }}', give the date of its time zero "
                + "as 'time_origin', or set 'repeat' to daily, weekly or yearly.";
    }
}
