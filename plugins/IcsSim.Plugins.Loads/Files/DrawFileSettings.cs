using IcsSim.Data;

namespace IcsSim.Plugins.Loads;

/// <summary>What a deck says about a draw file: the settings of any log, and three of its own.</summary>
/// <param name="Format">How to read rows that have a time.</param>
/// <param name="Column">The column of the draw, where the file has several that could be.</param>
/// <param name="Unit">Its unit, where the file gives none.</param>
/// <param name="Interval">The seconds between rows that have no time.</param>
internal sealed record DrawFileSettings(LogFormat Format, string? Column, Unit? Unit, double? Interval)
{
    public TableOptions TableOptions =>
        new() { Separator = Format.Separator, Decimal = Format.Decimal, Sheet = Format.Sheet, SkipLines = Format.SkipLines };

    /// <exception cref="FormatException">A setting is unknown or wrong.</exception>
    public static DrawFileSettings From(IReadOnlyDictionary<string, string> settings)
    {
        var nowhere = new SourceLocation("");
        var map = new YamlMap(
            [.. settings.Select(entry => new YamlEntry(new YamlScalar(entry.Key, nowhere), new YamlScalar(entry.Value, nowhere)))],
            nowhere);
        var log = new YamlSection(map, "'log'", new ErrorList());
        var read = new DrawFileSettings(
            LogSettings.Read(log), log.OptionalText("column"), log.OptionalUnit("unit"),
            log.OptionalQuantity("interval", "s", min: 1, max: 86400));
        try
        {
            log.Finish();
            return read;
        }
        catch (InputException exception)
        {
            throw new FormatException(string.Join(' ', exception.Errors.Select(error => error.Message)), exception);
        }
    }
}
