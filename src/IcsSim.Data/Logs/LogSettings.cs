using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace IcsSim.Data;

/// <summary>A <see cref="LogFormat"/> as specs and model files hold it, under the same keys in both.</summary>
/// <example><code>
/// log:
///   missing: [888.8, -9999]
///   columns:
///     top: Temperatur Sensor 3            # the unit is the heading's
///     air: { column: 12, unit: degC }
/// </code></example>
internal static class LogSettings
{
    /// <summary>
    /// Reads a <c>log:</c> section; faults go to its error list. The caller may ask the section, and those of its columns, for keys of
    /// its own, such as <c>files</c>.
    /// </summary>
    public static LogFormat Read(YamlSection log)
    {
        var before = log.Errors.Count;
        var format = new LogFormat
        {
            Columns = log.OptionalSection("columns") is { } columns ? [.. columns.Keys.Select(name => ReadColumn(columns, name))] : [],
            Time = log.OptionalText("time"),
            Date = log.OptionalText("date"),
            TimeUnit = log.OptionalUnit("time_unit"),
            TimeOrigin = log.Parse("time_origin", ParseOrigin),
            DateOrder = log.OptionalChoice<DateOrder>("date_order") ?? default,
            Stamp = log.OptionalChoice<Stamp>("stamp"),
            TimeZone = log.OptionalText("time_zone"),
            Utc = log.OptionalBool("utc") ?? false,
            RepeatedTimes = log.OptionalChoice<RepeatedTimes>("repeated_times") ?? default,
            Missing = log.Texts("missing"),
            Header = log.OptionalBool("header") ?? true,
            Separator = log.OptionalChoice<Separator>("separator") ?? default,
            Decimal = log.OptionalChoice<DecimalMark>("decimal") ?? default,
            Sheet = log.OptionalText("sheet"),
            SkipLines = log.OptionalInt("skip_lines", min: 0) ?? 0,
        };
        if (log.Errors.Count == before && format.FindFault() is var (key, message))
        {
            log.Error(key, message);
        }

        return format;
    }

    /// <summary>The settings that differ from their defaults. The file that holds them carries the version.</summary>
    public static JsonObject ToJson(this LogFormat format)
    {
        static string? Chosen<T>(T value)
            where T : struct, Enum => value.Equals(default(T)) ? null : YamlSection.NameOf(value);
        return Object(
            ("time", format.Time),
            ("date", format.Date),
            ("time_unit", format.TimeUnit?.Symbol),
            ("time_origin", format.TimeOrigin?.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture)),
            ("date_order", Chosen(format.DateOrder)),
            ("stamp", format.Stamp is { } stamp ? YamlSection.NameOf(stamp) : null),
            ("time_zone", format.TimeZone),
            ("utc", format.Utc ? true : null),
            ("repeated_times", Chosen(format.RepeatedTimes)),
            ("missing", format.Missing.Count > 0 ? new JsonArray([.. format.Missing.Select(marker => (JsonNode)marker)]) : null),
            ("header", format.Header ? null : false),
            ("separator", Chosen(format.Separator)),
            ("decimal", Chosen(format.Decimal)),
            ("sheet", format.Sheet),
            ("skip_lines", format.SkipLines > 0 ? format.SkipLines : null),
            ("columns", Object([.. format.Columns.Select(c => (c.Name, Object(("column", c.Source), ("unit", c.Unit?.Symbol))))])));
    }

    /// <summary>Reads what <see cref="ToJson"/> wrote.</summary>
    /// <exception cref="InputException">A setting is wrong; the errors are placed at <paramref name="location"/>.</exception>
    public static LogFormat FromJson(JsonElement json, SourceLocation location)
    {
        var log = new YamlSection(
            ToYaml(json, location) as YamlMap ?? throw new InputException(location, "Expected the log's settings as a JSON object."),
            "the log's settings",
            new ErrorList());
        var format = Read(log);
        log.Finish();
        return format;
    }

    /// <inheritdoc cref="FromJson(JsonElement, SourceLocation)"/>
    public static LogFormat FromJson(JsonNode json, SourceLocation location) => FromJson(JsonElement.Parse(json.ToJsonString()), location);

    /// <summary>Reads <c>2017-06-15</c> or <c>2017-06-15 08:00</c>.</summary>
    /// <exception cref="FormatException">The text is no such date.</exception>
    public static DateTime ParseOrigin(string text) =>
        DateText.Read(text) is { Shape: DateShape.YearFirst, Offset: null } date && date.ToDateTime(DateOrder.YearFirst) is { } origin
            ? origin
            : throw new FormatException($"Expected a date such as 2017-06-15 or 2017-06-15 08:00, but found {Excerpt.Of(text)}.");

    private static LogColumn ReadColumn(YamlSection columns, string name) => columns.Node(name) switch
    {
        YamlMap when columns.Section(name) is var column => new(name, column.OptionalText("column") ?? name, column.OptionalUnit("unit")),
        YamlScalar { Text: "" } => new(name, name),
        _ => new(name, columns.Text(name)),
    };

    private static JsonObject Object(params (string Key, JsonNode? Value)[] entries) =>
        new(entries.Where(entry => entry.Value is not null).Select(entry => KeyValuePair.Create(entry.Key, entry.Value)));

    private static YamlNode ToYaml(JsonElement json, SourceLocation location) => json.ValueKind switch
    {
        JsonValueKind.Object when json.EnumerateObject().CountBy(entry => entry.Name).FirstOrDefault(key => key.Value > 1).Key is { } key =>
            throw new InputException(location, $"Duplicate key '{key}' in the log's settings. Remove one."),
        JsonValueKind.Object =>
            new YamlMap([.. json.EnumerateObject().Select(entry =>
                new YamlEntry(new YamlScalar(entry.Name, location), ToYaml(entry.Value, location)))], location),
        JsonValueKind.Array => new YamlList([.. json.EnumerateArray().Select(item => ToYaml(item, location))], location),
        _ => new YamlScalar(json.ToString(), location) { IsQuoted = json.ValueKind != JsonValueKind.Null },
    };
}
