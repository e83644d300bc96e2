namespace IcsSim.Plugins.Loads;

[Component("timer", "A time switch: on during its periods, which go by time of day, weekday and season. Steps end where it switches.")]
internal sealed class Timer : Component
{
    private Clock clock = null!;
    private Window[] windows = [];

    [Parameter("When it is on, as in [{ from: \"05:00\", until: \"05:30\", days: [mon-fri] }]. Periods may overlap.")]
    public required IReadOnlyList<TimerPeriod> Periods { get; init; }

    [Output("", "1 while it is on, else 0.")]
    public Output On { get; } = new();

    public override void Initialize(ComponentContext context)
    {
        try
        {
            windows = [.. Periods.Select(Window.Of)];
        }
        catch (FormatException exception)
        {
            throw context.Error(nameof(Periods), exception.Message);
        }
    }

    public override void Start(ComponentContext context) => clock = context.Clock;

    public override double Advance(double time)
    {
        var midnight = Math.Floor(time / Clock.Day) * Clock.Day;
        var next = midnight + Clock.Day;
        On.Value = 0;
        foreach (var window in windows)
        {
            // A period that crosses midnight belongs to the day on which it begins.
            for (var day = midnight - Clock.Day; day <= midnight; day += Clock.Day)
            {
                var (start, end) = (day + window.From, day + window.From + window.Length);
                if (time < end && window.Includes(clock, day))
                {
                    (On.Value, next) = time < start ? (On.Value, Math.Min(next, start)) : (1, Math.Min(next, end));
                }
            }
        }

        return next;
    }

    private sealed record Window(double From, double Length, HashSet<int> Days, int FirstDay, int LastDay)
    {
        public static Window Of(TimerPeriod period)
        {
            var length = (period.Until - period.From).TotalSeconds;
            if (length is 0 or -Clock.Day)
            {
                throw new FormatException("A period ends at the time at which it begins. For a whole day, leave 'from' and 'until' out.");
            }

            return new Window(
                period.From.TotalSeconds,
                length < 0 ? length + Clock.Day : length,
                [.. period.Days.SelectMany(Weekdays.Parse)],
                Holiday.ParseDay(period.FirstDay),
                Holiday.ParseDay(period.LastDay));
        }

        // The day before the calendar's first is taken as the last of its year.
        public bool Includes(Clock clock, double day)
        {
            var date = clock.ToDate(day < 0 ? day + clock.YearLength : day);
            var (sinceFirst, untilLast) = ((100 * date.Month) + date.Day >= FirstDay, (100 * date.Month) + date.Day <= LastDay);
            return Days.Contains(Weekdays.Of(clock, day + (7 * Clock.Day)))
                && (FirstDay <= LastDay ? sinceFirst && untilLast : sinceFirst || untilLast);
        }
    }
}

/// <summary>A span of each day, on some weekdays in some part of the year.</summary>
internal sealed class TimerPeriod
{
    [Parameter("The time of day at which it begins.", Default = "00:00")]
    public TimeSpan From { get; init; }

    [Parameter("The time of day at which it ends. If that is earlier, it ends on the next day.", Default = "24:00")]
    public TimeSpan Until { get; init; }

    [Parameter("The days on which it begins: mon, tue, ranges such as mon-fri, weekdays or weekend.", Default = "[mon-sun]")]
    public required IReadOnlyList<string> Days { get; init; }

    [Parameter("The first day of its season, as in '1 Oct' or '10-01' (month first).", Default = "1 Jan")]
    public required string FirstDay { get; init; }

    [Parameter("The last day of its season. It may lie in the next year.", Default = "31 Dec")]
    public required string LastDay { get; init; }
}
