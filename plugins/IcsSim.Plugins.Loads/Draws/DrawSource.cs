namespace IcsSim.Plugins.Loads;

/// <summary>Works out which draws a <see cref="Draw"/>'s settings ask for, and shares the compiled result between runs.</summary>
internal sealed class DrawSource
{
    private readonly Draw draw;
    private readonly ComponentContext context;
    private readonly ILogFiles logs;
    private readonly ISharedCache cache;
    private readonly DailyAmount? daily;

    public DrawSource(Draw draw, ComponentContext context, ILogFiles logs, ISharedCache cache)
    {
        (this.draw, this.context, this.logs, this.cache) = (draw, context, logs, cache);
        daily = (draw.Daily, draw.DailyEnergy) switch
        {
            (null, null) => null,
            (not null, not null) => throw context.Error(nameof(Draw.DailyEnergy), "Give 'daily' or 'daily_energy', not both."),
            var (mass, energy) => new DailyAmount(mass ?? 0, energy ?? 0),
        };

        var isStochastic = DrawLibrary.Stochastic.Equals(draw.Profile?.Text, StringComparison.OrdinalIgnoreCase);
        (HasEnergy, Compile) = (draw.Profile, draw.Events) switch
        {
            (null, null) => throw context.Error(null, $"'{context.Name}' needs a profile, as in 'profile: eu-m', or a list of events."),
            (null, { } events) => FromEvents(events),
            ({ } profile, null) => isStochastic ? FromGenerator() : FromProfile(profile),
            _ => throw context.Error(nameof(Draw.Events), "Give a profile or events, not both."),
        };

        if (draw.Profile is { Text: not "none" } scaled && !isStochastic && daily is { } amount)
        {
            context.Note(amount.Energy > 0
                ? $"The profile '{scaled}' is scaled to {amount.Energy / 3.6e6:0.###} kWh a day by 'daily_energy'."
                : $"The profile '{scaled}' is scaled to {amount.Mass:0.#} kg a day by 'daily'.");
        }

        if (!isStochastic && (draw.Weekend is not null || draw.Season is not null || draw.Holidays is not null))
        {
            context.Warn("'weekend', 'season' and 'holidays' apply only to the profile 'stochastic', and were not used.");
        }
    }

    /// <summary>Whether any draw is given as energy.</summary>
    public bool HasEnergy { get; }

    /// <summary>Lays the draws over a run's calendar.</summary>
    public Func<Clock, DrawSchedule> Compile { get; }

    private (bool, Func<Clock, DrawSchedule>) FromEvents(IReadOnlyList<DrawEvent> events)
    {
        // The events compile faster than they could be compared with cached ones.
        var pattern = Located(nameof(Draw.Events), () => EventPattern.Build(events, daily));
        return (pattern.DailyEnergy > 0, clock => new DrawSchedule(pattern with { Origin = -Weekdays.Of(clock, 0) * Clock.Day }));
    }

    private (bool, Func<Clock, DrawSchedule>) FromGenerator()
    {
        var generator = new StochasticPattern(
            draw.Seed, draw.Weekend ?? JordanVajen.DefaultWeekend, draw.Season ?? JordanVajen.DefaultSeason, false, []);
        var holidays = draw.Holidays ?? [];
        var holidayKey = Located(nameof(Draw.Holidays), () =>
            string.Join(';', holidays.Select(holiday => (Holiday.ParseDay(holiday.From), Holiday.ParseDay(holiday.To), holiday.Level))));
        var mass = daily is { Energy: > 0 } heat
            ? heat.Energy / (Fluid.Water.SpecificHeat * EuTappingCycles.NominalRise)
            : daily?.Mass ?? DrawLibrary.DefaultDailyMass;

        DrawSchedule Generate(Clock clock)
        {
            var local = generator with { IsSouthern = draw.Climate?.Latitude < 0 };
            var key = (local, holidayKey, daily, clock.Start, clock.End, clock.DaysInYear, clock.Weekday(0));
            return Located(nameof(Draw.Profile), () =>
                cache.GetOrAdd(key, () => Scaled((local with { Holidays = holidays }).Build(clock, mass))));
        }

        return (daily?.Energy > 0, Generate);
    }

    private (bool, Func<Clock, DrawSchedule>) FromProfile(FileName profile)
    {
        if (DrawLibrary.Find(profile.Text) is { } day)
        {
            return ((daily?.Energy ?? day.DailyEnergy) > 0, _ =>
                cache.GetOrAdd((typeof(DrawLibrary), profile.Text, daily), () => Scaled(day)));
        }

        var settings = draw.Log ?? new Dictionary<string, string>();
        var found = new FileInfo(Find(profile));
        var key = (found.FullName, found.Length, found.LastWriteTimeUtc, string.Join('\n', settings));
        var file = Located(nameof(Draw.Log), () =>
            cache.GetOrAdd(key, () => DrawFile.Read(logs, context, profile, DrawFileSettings.From(logs, settings))));
        if (file.IsShares && daily is null)
        {
            throw context.Error(nameof(Draw.Profile), $"'{profile}' gives shares, which need a total, as in 'daily: 200 kg'.");
        }

        if (file.Pattern.Tappings.Count == 0 && daily is { Mass: > 0 } or { Energy: > 0 })
        {
            throw context.Error(nameof(Draw.Profile), $"'{profile}' holds no draw, so it cannot be scaled to a daily amount.");
        }

        return ((daily?.Energy ?? file.Pattern.Tappings.Select(tapping => tapping.Energy).FirstOrDefault()) > 0, clock =>
            cache.GetOrAdd((key, daily, clock.ToDate(0), clock.End, clock.DaysInYear, clock.Weekday(0)), () => Scaled(file.On(clock))));
    }

    private string Find(FileName profile)
    {
        try
        {
            return context.FindFile(profile);
        }
        catch (InputException) when (profile.Text.IndexOfAny(['.', '/', '\\']) < 0)
        {
            throw context.Error(nameof(Draw.Profile),
                $"Unknown profile '{profile}', and there is no file of that name. {Suggestion.For(profile.Text, DrawLibrary.Names)}");
        }
    }

    private DrawSchedule Scaled(DrawPattern pattern) => new(daily is { } amount ? pattern.ScaledTo(amount) : pattern);

    private T Located<T>(string property, Func<T> build)
    {
        try
        {
            return build();
        }
        catch (FormatException fault)
        {
            throw context.Error(property, fault.Message);
        }
    }
}
