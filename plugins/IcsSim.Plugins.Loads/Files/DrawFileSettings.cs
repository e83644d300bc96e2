namespace IcsSim.Plugins.Loads;

/// <summary>What a deck says about a draw file: the settings of any log, and three of its own.</summary>
/// <param name="Format">How to read rows that have a time.</param>
/// <param name="Column">The column of the draw, where the file has several that could be.</param>
/// <param name="Unit">Its unit, where the file gives none.</param>
/// <param name="Interval">The seconds between rows that have no time.</param>
internal sealed record DrawFileSettings(LogFormat Format, string? Column, Unit? Unit, double? Interval)
{
    /// <exception cref="FormatException">A setting is unknown or wrong.</exception>
    public static DrawFileSettings From(ILogFiles logs, IReadOnlyDictionary<string, string> settings) => new(
        logs.ParseFormat(settings, "column", "unit", "interval"),
        settings.GetValueOrDefault("column"),
        settings.TryGetValue("unit", out var unit) ? Unit.Parse(unit) : null,
        settings.TryGetValue("interval", out var interval) ? ParseInterval(interval) : null);

    private static double ParseInterval(string text) => Quantity.Parse(text).SiAs(Unit.Parse("s")) is >= 1 and <= Clock.Day and var seconds
        ? seconds
        : throw new FormatException($"The interval must be from 1 s to 1 d, but it is {Excerpt.Of(text)}.");
}
