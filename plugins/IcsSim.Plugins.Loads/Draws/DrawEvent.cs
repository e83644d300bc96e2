namespace IcsSim.Plugins.Loads;

/// <summary>A draw that a deck lists. It gives two of amount, duration and flow.</summary>
internal sealed class DrawEvent
{
    [Parameter("The time of day at which it begins.")]
    public TimeSpan At { get; init; }

    [Parameter("min", "How long it lasts.", Above = 0, Max = 7 * 1440)]
    public double? Duration { get; init; }

    [Parameter("kg/h", "Its flow.", Min = 0, AcceptsVolume = true)]
    public double? Flow { get; init; }

    [Parameter("Its amount, as a share of 'daily' or 'daily_energy'.", Min = 0, Max = 5, Hint = "Write 10 % as 0.1 or as '10 %'.")]
    public double? Share { get; init; }

    [Parameter("kg", "Its amount, as a mass.", Min = 0, AcceptsVolume = true)]
    public double? Mass { get; init; }

    [Parameter("l", "Its amount, as a volume.", Min = 0)]
    public double? Volume { get; init; }

    [Parameter("kWh", "Its amount, as heat above the mains temperature. It needs a duration.", Min = 0)]
    public double? Energy { get; init; }

    [Parameter("min", "Repeats it at this interval, up to 'until' or else midnight.", Min = 1, Max = 1440)]
    public double? Every { get; init; }

    [Parameter("With 'every', no repeat begins at or after this time of day. Without it, the draw ends then.")]
    public TimeSpan? Until { get; init; }

    [Parameter("The days on which it begins: names, ranges such as mon-fri, weekdays or weekend. Every day if left out.")]
    public IReadOnlyList<string>? Days { get; init; }

    /// <summary>When it begins, in seconds from Monday 00:00.</summary>
    /// <param name="days">How many days an event of every day is laid over.</param>
    /// <exception cref="FormatException">A day is misnamed.</exception>
    public IEnumerable<(int Day, double Start)> Occurrences(int days)
    {
        if (Days is [])
        {
            throw new FormatException("Its list of days is empty. Leave 'days' out for every day.");
        }

        var repeats = Every is { } every ? (int)Math.Ceiling((SecondsUntil(Until ?? TimeSpan.Zero) / every) - 1e-9) : 1;
        return
            from day in Days?.SelectMany(Weekdays.Parse).Distinct() ?? Enumerable.Range(0, days)
            from repeat in Enumerable.Range(0, repeats)
            select (day, (day * Clock.Day) + At.TotalSeconds + (repeat * (Every ?? 0)));
    }

    /// <summary>One occurrence, beginning at 0.</summary>
    /// <exception cref="FormatException">Its settings are too few or too many.</exception>
    public Tapping ToTapping(DailyAmount? daily)
    {
        var endsAtUntil = Every is null && Until is not null;
        if (endsAtUntil && Duration is not null)
        {
            throw new FormatException("Without 'every', both 'until' and 'duration' say when it ends. Give one of them.");
        }

        var duration = endsAtUntil ? SecondsUntil(Until!.Value) : Duration;
        return (Amount(daily), duration, Flow) switch
        {
            ({ } amount, { } seconds, null) => amount with { Duration = seconds },
            (null, { } seconds, { } flow) => new Tapping(0, seconds, flow * seconds),
            ({ Energy: > 0 }, _, _) =>
                throw new FormatException("A draw of energy needs a duration and no flow, since its flow follows the temperature."),
            ({ } amount, null, { } flow) when amount.Mass < flow * 7 * Clock.Day => amount with { Duration = amount.Mass / flow },
            (not null, null, not null) => throw new FormatException("At that flow it would not end within a week."),
            _ => throw new FormatException("Give exactly two of: an amount (share, mass, volume or energy), a duration and a flow."),
        };
    }

    private Tapping? Amount(DailyAmount? daily) => (Share, Mass, Volume, Energy) switch
    {
        (null, null, null, null) => null,
        ({ } share, null, null, null) =>
            daily?.Part(share, 0, 0) ?? throw new FormatException("A share needs a total, as in 'daily: 200 kg'."),
        (null, { } mass, null, null) => new Tapping(0, 0, mass),
        (null, null, { } volume, null) => new Tapping(0, 0, volume * Fluid.Water.Density),
        (null, null, null, { } energy) => new Tapping(0, 0, 0, energy),
        _ => throw new FormatException("Give only one of share, mass, volume and energy."),
    };

    private double SecondsUntil(TimeSpan end) => (end - At).TotalSeconds + (end > At ? 0 : Clock.Day);
}
