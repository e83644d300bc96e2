using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using IcsSim.Data;

namespace IcsSim.Weather;

/// <summary>A PVGIS typical year as JSON, with the timing of <see cref="PvgisCsvFormat"/>.</summary>
internal sealed class PvgisJsonFormat(string path, byte[] bytes)
{
    /// <summary>Several times a typical year, however it is indented.</summary>
    public const int MaxBytes = 20_000_000;

    private static readonly string[] Keys = ["G(h)", "Gb(n)", "Gd(h)", "T2m", "WS10m"];

    private int counted;
    private int line = 1;
    private int lineStart;

    public static RawWeather Read(string path) => Parse(path, TextFile.ReadAll(path, MaxBytes));

    public static RawWeather Parse(string name, string text) => new PvgisJsonFormat(name, Encoding.UTF8.GetBytes(text)).Parse();

    private static JsonElement? Optional(JsonElement parent, string key) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(key, out var child) && child.ValueKind != JsonValueKind.Null
            ? child
            : null;

    private RawWeather Parse()
    {
        try
        {
            using var document = JsonDocument.Parse(bytes, new JsonDocumentOptions { AllowDuplicateProperties = false });
            return Records(document.RootElement);
        }
        catch (JsonException exception)
        {
            var location = new SourceLocation(path, (int)(exception.LineNumber ?? 0) + 1, (int)(exception.BytePositionInLine ?? 0) + 1);
            throw new InputException(location, "This is not valid JSON: it is cut short, damaged or repeats a key. Get the file again.");
        }
        catch (InvalidOperationException)
        {
            throw new InputException(new SourceLocation(path, line), "The JSON holds text that is not valid Unicode. Get the file again.");
        }
    }

    private RawWeather Records(JsonElement root)
    {
        var place = Required(Required(root, "inputs"), "location");
        var offset = Optional(place, "irradiance_time_offset") is { } hours
            ? PvgisCsvFormat.Seconds(Number(hours), LocationOf(hours))
            : (double?)null;
        var raw = PvgisCsvFormat.Begin(path, "PVGIS JSON", offset);
        var elevation = Optional(place, "elevation") is { } height ? Number(height) : double.NaN;
        raw.SetSite(
            new Site("", Number(Required(place, "latitude")), Number(Required(place, "longitude")), 0, elevation), LocationOf(place));
        var records = Required(Required(root, "outputs"), "tmy_hourly");
        if (records.ValueKind != JsonValueKind.Array)
        {
            throw new InputException(LocationOf(records), "Expected a list of hours under 'tmy_hourly'.");
        }

        foreach (var record in records.EnumerateArray())
        {
            PvgisCsvFormat.Add(raw, LocationOf(record), (Optional(record, "time") ?? Required(record, "time(UTC)")).ToString());
            foreach (var field in Field.All)
            {
                if (Optional(record, Keys[field.Index]) is { } value)
                {
                    raw.Set(field, Number(value));
                }
            }

            var infrared = Optional(record, "IR(h)") is { ValueKind: JsonValueKind.Number } given ? Number(given) : double.NaN;
            raw.SetSky(infrared, dewPoint: double.NaN);
        }

        return raw;
    }

    private JsonElement Required(JsonElement parent, string key) =>
        Optional(parent, key)
            ?? throw new InputException(LocationOf(parent), $"The key '{key}' is missing, so this is not a PVGIS typical year.");

    private double Number(JsonElement element) => element.ValueKind == JsonValueKind.Number && element.TryGetDouble(out var value)
        ? value
        : throw new InputException(LocationOf(element), $"Expected a number, but found {Excerpt.Of(element.GetRawText())}.");

    /// <summary>Counts lines onwards from the last element that was asked for.</summary>
    private SourceLocation LocationOf(JsonElement element)
    {
        bytes.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(element), out var offset);
        if (offset < counted)
        {
            (counted, line, lineStart) = (0, 1, 0);
        }

        var passed = bytes.AsSpan(counted..offset);
        line += passed.Count((byte)'\n');
        lineStart = passed.LastIndexOf((byte)'\n') is var end and >= 0 ? counted + end + 1 : lineStart;
        counted = offset;
        return new SourceLocation(path, line, offset - lineStart + 1);
    }
}
