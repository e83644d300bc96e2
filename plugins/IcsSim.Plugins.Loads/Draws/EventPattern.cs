namespace IcsSim.Plugins.Loads;

/// <summary>Turns a deck's own events into a week of draws, or one day if all days are alike.</summary>
internal static class EventPattern
{
    /// <summary>The draws from Monday. A daily amount is what shares refer to; where no event has a share, it scales them all.</summary>
    /// <exception cref="FormatException">The message names the event and its fault.</exception>
    public static DrawPattern Build(IReadOnlyList<DrawEvent> events, DailyAmount? daily)
    {
        var tappings = new List<Tapping>();
        var shares = new double[events.Any(draw => draw.Days is not null) ? 7 : 1];
        foreach (var (index, draw) in events.Index())
        {
            try
            {
                var tapping = draw.ToTapping(daily);
                foreach (var (day, start) in draw.Occurrences(shares.Length))
                {
                    tappings.Add(tapping with { Start = start });
                    shares[day] += draw.Share ?? 0;
                }
            }
            catch (FormatException fault)
            {
                throw new FormatException($"Event {index + 1}, at {draw.At:hh\\:mm}: {fault.Message}", fault);
            }
        }

        var pattern = new DrawPattern(tappings, shares.Length * Clock.Day);
        if (daily is not { } amount)
        {
            return pattern;
        }

        if (events.Any(draw => draw.Share is not null))
        {
            // Weekends may differ on purpose, so the shares are right if they make a whole on some day or on average.
            return shares.Append(shares.Average()).Any(sum => Math.Abs(sum - 1) < 0.005) ? pattern : pattern with
            {
                Warnings = [$"The events' shares add up to {shares.Max():0.###}, not 1, so the draw differs from the daily amount."],
            };
        }

        return pattern is { DailyMass: > 0, DailyEnergy: > 0 }
            ? throw new FormatException(
                "Events of mass and of energy cannot be scaled together. Leave the daily amount out, or give shares.")
            : pattern.ScaledTo(amount) with { Notes = ["The events were scaled to the daily amount, as a mean over all seven days."] };
    }
}
