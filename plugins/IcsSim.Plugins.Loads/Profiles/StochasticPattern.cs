namespace IcsSim.Plugins.Loads;

/// <summary>The generator's settings, laid over a run's calendar.</summary>
internal sealed record StochasticPattern(int Seed, double Weekend, double Season, bool IsSouthern, IReadOnlyList<Holiday> Holidays)
{
    private const double MostDraws = 3e6;

    /// <summary>Fresh draws for each year that the run touches. A year's draws do not depend on the run's start or length.</summary>
    /// <exception cref="FormatException">The settings leave no day to draw on, or ask for too many draws.</exception>
    public DrawPattern Build(Clock clock, double dailyMass)
    {
        var first = (int)(clock.Start / clock.YearLength);
        var years = (int)Math.Ceiling(clock.End / clock.YearLength) - first;
        if (dailyMass * clock.DaysInYear * years / JordanVajen.TypicalMass > MostDraws)
        {
            throw new FormatException(
                $"The generator would need more than {MostDraws:0} draws. So large a load is smooth: use the profile 'hourly'.");
        }

        var holidays = Holidays.Select(holiday => (From: Holiday.ParseDay(holiday.From), To: Holiday.ParseDay(holiday.To), holiday.Level))
            .ToList();
        (double Level, bool IsWeekend) Day(double time)
        {
            var isWeekend = Weekdays.Of(clock, time) >= 5;
            var date = (100 * clock.Month(time)) + clock.ToDate(time).Day;
            var away = holidays.Where(span =>
                span.From <= span.To ? date >= span.From && date <= span.To : date >= span.From || date <= span.To);
            var level = away.Select(span => span.Level).DefaultIfEmpty(1).Min();
            return (level * (isWeekend ? Weekend : 1) * JordanVajen.SeasonalLevel(clock.DayOfYear(time), Season, IsSouthern), isWeekend);
        }

        var tappings = new List<Tapping>();
        for (var year = 0; year < years; year++)
        {
            var days = Enumerable.Range(0, clock.DaysInYear).Select(day => Day(((first + year) * clock.YearLength) + (day * Clock.Day)))
                .ToList();
            if (days.All(day => day.Level == 0))
            {
                throw new FormatException("The holidays leave no day on which to draw. For no draw at all, use the profile 'none'.");
            }

            var draws = JordanVajen.Year(days, dailyMass, new SplitMix(((long)Seed << 32) + first + year));
            tappings.AddRange(draws.Select(draw => draw with { Start = draw.Start + (year * clock.YearLength) }));
        }

        return new DrawPattern(tappings, years * clock.YearLength, first * clock.YearLength)
        {
            Notes = [$"The draws are random, after Jordan and Vajen, with seed {Seed}."],
        };
    }
}
