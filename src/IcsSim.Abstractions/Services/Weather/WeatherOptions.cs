namespace IcsSim.Weather;

/// <summary>What a weather file does not say, or says wrongly.</summary>
public sealed record WeatherOptions
{
    /// <summary>Chooses the year that is generated from a monthly climate. It has no effect on other files.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Added to the time of every record, at most a day either way.</summary>
    public TimeSpan? TimeShift { get; init; }

    /// <summary>Shifts the records to where their radiation fits the sun best.</summary>
    public bool FitTimeShift { get; init; }

    /// <summary>
    /// The hours by which the site's standard time is ahead of UTC. Records in UTC are converted to it; for records in local time
    /// it replaces the zone that the file names.
    /// </summary>
    public double? UtcOffset { get; init; }

    /// <summary>These options with a time shift as a user writes it: <c>auto</c>, or a duration such as <c>-30 min</c>.</summary>
    /// <exception cref="FormatException">The message says what is wrong.</exception>
    public WeatherOptions WithTimeShift(string text)
    {
        if (text.Trim().Equals("auto", StringComparison.OrdinalIgnoreCase))
        {
            return this with { FitTimeShift = true };
        }

        try
        {
            var seconds = Quantity.Parse(text).SiAs(Unit.Parse("min"));
            return Math.Abs(seconds) <= Clock.Day
                ? this with { TimeShift = TimeSpan.FromSeconds(seconds) }
                : throw new FormatException($"'{text}' is more than a day.");
        }
        catch (FormatException exception)
        {
            throw new FormatException($"{exception.Message} A time shift is 'auto' or a duration such as '-30 min'.", exception);
        }
    }
}
