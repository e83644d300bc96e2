using System.Text.Json.Nodes;

namespace IcsSim.Reporting;

/// <summary>The JSON Schema of what a deck may write for declared parameters and inputs.</summary>
internal static class SettingSchema
{
    private const string Number = @"^\s*[-+−]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?";

    /// <summary>The forms of text that many settings share.</summary>
    public static JsonObject Definitions() => new()
    {
        ["expression"] = Matching("^=", "An expression begins with '='."),
        ["quantity"] = Either(
            Matching(Number + @"(\s*[^\s\d.,]|\s+1/)", "Expected a number with its unit, or '=' and an expression."),
            Defined("expression")),
        ["number"] = Either(Matching(Number + @"($|[^\d.,])", "Expected a number, or '=' and an expression."), Defined("expression")),
        ["switch"] = Either(
            new JsonObject { ["type"] = "boolean" }, Matching($"^({AnyCase("true|false|yes|no|on|off")})$", "Expected true or false.")),
        ["compass"] = OneOf(Literal.CompassPoints),
    };

    /// <summary>A mapping with these settings. A reference is never required, since the engine can find the only candidate.</summary>
    public static JsonObject Of(IReadOnlyList<SettingDeclaration> settings) => Closed(
        settings.Select(setting => (setting.Key, Help(Describe(setting), Of(setting.Shape, setting)))),
        settings.Where(setting => setting.IsRequired && setting.Shape.Kind != ValueKind.Reference).Select(setting => setting.Key));

    public static JsonObject Closed(IEnumerable<(string Key, JsonObject Schema)> properties, IEnumerable<string> required) => new()
    {
        ["type"] = required.Any() ? "object" : new JsonArray("object", "null"),
        ["properties"] = new JsonObject(properties.Select(property => KeyValuePair.Create(property.Key, (JsonNode?)property.Schema))),
        ["required"] = new JsonArray([.. required.Select(key => JsonValue.Create(key))]),
        ["additionalProperties"] = false,
    };

    public static JsonObject Named(JsonObject each) =>
        new() { ["type"] = new JsonArray("object", "null"), ["additionalProperties"] = each };

    /// <summary>Editors give YAML's own types to what the engine reads as text.</summary>
    public static JsonObject Text() => new() { ["type"] = new JsonArray("string", "number", "boolean", "null") };

    public static JsonObject Either(params JsonObject[] forms) => new() { ["anyOf"] = new JsonArray(forms) };

    // Draft 7 ignores whatever stands beside a reference, so it is wrapped to keep its description.
    public static JsonObject Defined(string name) =>
        new() { ["allOf"] = new JsonArray(new JsonObject { ["$ref"] = $"#/definitions/{name}" }) };

    public static JsonObject Help(string help, JsonObject schema)
    {
        schema.Insert(0, "description", help);
        return schema;
    }

    private static JsonObject Of(ValueShape shape, SettingDeclaration setting) => shape.Kind switch
    {
        ValueKind.Signal when setting.Attribute is ParameterAttribute { Unconnected: { } word } =>
            Either(Numeric(setting, shape.Kind), OneOf([word])),
        ValueKind.Number or ValueKind.Integer or ValueKind.Signal => Numeric(setting, shape.Kind),
        ValueKind.Flag => Either(Defined("switch"), Defined("number"), new JsonObject { ["type"] = "number" }),
        ValueKind.Quantity => Either(Defined("number"), Defined("compass"), new JsonObject { ["type"] = "number" }),
        ValueKind.Choice => Either(OneOf(shape.Choices), Defined("expression")),
        ValueKind.TimeOfDay => Either(Matching(@"^\d\d?:\d\d(:\d\d)?$", "Expected a time of day, such as 07:30."), Defined("expression")),
        ValueKind.Record => Either(Of(shape.Fields), Defined("expression")),
        ValueKind.Dictionary => Either(Named(Of(shape.Element!, setting)), Defined("expression")),

        // A single value stands for a list of one.
        ValueKind.List =>
            Either(new JsonObject { ["type"] = "array", ["items"] = Of(shape.Element!, setting) }, Of(shape.Element!, setting)),
        _ => Text(),
    };

    private static JsonObject Numeric(SettingDeclaration setting, ValueKind kind)
    {
        var (unit, attribute) = (setting.Unit, setting.Attribute);
        if (unit != Unit.None)
        {
            // Zero needs no unit, unless it is a temperature; and a percentage may be written as a fraction.
            JsonObject[] bare = unit.As(Unit.None) is not null ? [new() { ["type"] = "number" }]
                : unit.IsTemperature || setting.RangeFault(0) is not null ? []
                : [new() { ["const"] = 0 }];
            JsonObject[] compass = unit.As(Unit.Parse("deg")) is null ? [] : [Defined("compass")];
            return Either([Defined("quantity"), .. bare, .. compass]);
        }

        var number = new JsonObject { ["type"] = kind == ValueKind.Integer ? "integer" : "number" };
        (string, double)[] limits = [("minimum", attribute.Min), ("exclusiveMinimum", attribute.Above), ("maximum", attribute.Max)];
        foreach (var (keyword, limit) in limits)
        {
            if (double.IsFinite(limit))
            {
                number[keyword] = limit;
            }
        }

        return kind == ValueKind.Signal ? Either(number, Defined("number"), Defined("switch")) : Either(number, Defined("number"));
    }

    private static string Describe(SettingDeclaration setting) => setting.Attribute.Help
        + (setting.Unit == Unit.None ? "" : $" In {setting.Unit} or a like unit.")
        + (setting.HasRange ? $" It must be {setting.Range}." : "")
        + (setting.Attribute.Default is { } fallback ? $" Default: {fallback}." : "");

    private static JsonObject OneOf(IEnumerable<string> words) =>
        new() { ["enum"] = new JsonArray([.. words.Select(word => JsonValue.Create(word))]) };

    // The message is an extension that the YAML language server shows in place of the pattern.
    private static JsonObject Matching(string pattern, string message) =>
        new() { ["type"] = "string", ["pattern"] = pattern, ["patternErrorMessage"] = message };

    private static string AnyCase(string words) =>
        string.Concat(words.Select(c => char.IsLetter(c) ? $"[{c}{char.ToUpperInvariant(c)}]" : $"{c}"));
}
