namespace IcsSim.Data;

/// <summary>What the settings of a <see cref="LogFormat"/> must keep to, and how they name columns.</summary>
internal static class LogFormatRules
{
    /// <summary>The key of the first setting that cannot be used, and why; null if all can.</summary>
    public static (string Key, string Message)? FindFault(this LogFormat format) =>
        format.TimeZone is { } zone && SiteZone.Find(zone) is null
            ? ("time_zone", $"This machine knows no time zone {Excerpt.Of(zone)}. Write it as Europe/Berlin (on Windows, "
                + "W. Europe Standard Time), or as UTC+1 for a clock that never changes.")
        : format is { Utc: true, TimeZone: null } ? ("utc", "Stamps in UTC need the site's zone too, as in 'time_zone: UTC+2'.")
        : format.TimeUnit is { } unit && unit.As(Unit.Parse("s")) is null
            ? ("time_unit", $"Expected a unit of time, such as s, min or h, but '{unit}' is {unit.Measures}.")
        : !format.Header && (format.Columns.Count == 0 || format.Headings().Any())
            ? ("header", "Without a header, give the time and each of the columns by its number, counted from 1.")
        : Sources(format).Any(source => NumberOf(source) is < 1 or > RowReader.MaxColumns)
            ? ("columns", $"Columns are numbered from 1 to {RowReader.MaxColumns}.")
        : null;

    /// <summary>The columns that are given by heading.</summary>
    public static IEnumerable<string> Headings(this LogFormat format) => Sources(format).Where(source => NumberOf(source) is null);

    /// <summary>The number of a column that is given by number.</summary>
    public static int? NumberOf(string? source) => int.TryParse(source, out var number) ? number : null;

    private static IEnumerable<string> Sources(LogFormat format) =>
        format.Columns.Select(column => column.Source).Append(format.Time).Append(format.Date).OfType<string>();
}
