namespace IcsSim.Engine;

/// <summary>Applies an option such as <c>--set tank.volume=200</c> to a deck's YAML.</summary>
internal static class DeckEdit
{
    public static YamlNode ReadValue(string value, SourceLocation location)
    {
        if (value is not ['[' or '{', ..])
        {
            return new YamlScalar(value, location);
        }

        var errors = new ErrorList();
        var node = YamlFile.ParseValue(value, location.File, errors);
        errors.ThrowIfAny();
        return node;
    }

    /// <summary>The deck's root with the value at a dotted name replaced, or removed if the new one is empty; and the old value.</summary>
    public static (YamlMap Root, YamlNode? Old) Set(Deck deck, string name, YamlNode value)
    {
        var path = name.Split('.');
        var components = deck.Root["components"] as YamlMap;
        if (path is ["simulation" or "output", _, ..])
        {
            return Set(deck, deck.Root, path, value);
        }

        if (path.Length > 1 && components?[path[0]] is YamlMap)
        {
            return Set(deck, deck.Root, ["components", .. path], value);
        }

        var names = components?.Entries.Select(entry => entry.Key.Text) ?? [];
        throw new InputException(value.Location, path.Length > 1
            ? $"The deck has no component '{path[0]}'. {Suggestion.For(path[0], names)}"
            : $"The deck has no parameter '{name}'. {Suggestion.For(name, deck.Parameters.Select(parameter => parameter.Name))} "
                + "A component's own parameter is written component.parameter.");
    }

    /// <summary>The unit in which the deck gives the value at a dotted name, if it does.</summary>
    public static Unit? UnitOf(Deck deck, YamlNode? node)
    {
        var own = Literal.ExpressionText(node) is { } name ? deck.Parameter(name)?.Value : Literal.Quantity(node);
        return own?.Unit;
    }

    /// <summary>A bare number with the unit of the value that it replaces; any other value as it is.</summary>
    public static YamlNode InUnitOf(Deck deck, YamlNode? old, YamlNode value) =>
        Literal.Quantity(value) is { } given && given.Unit == Unit.None && UnitOf(deck, old) is { } unit
            ? new YamlScalar(new Quantity(given.Value, unit).ToString(), value.Location)
            : value;

    /// <summary>Ways in which a change is valid but probably not what was meant.</summary>
    public static IEnumerable<string> Doubts(Deck deck, string name, YamlNode? old, YamlNode given, YamlNode understood)
    {
        if (Literal.Quantity(understood) is { Unit.Symbol: "%", Value: > 0 and < 0.5 } share && Literal.Quantity(given)?.Unit == Unit.None)
        {
            yield return $"{name} is given in %, so {share.Value} means {share}. "
                + $"For {share.Value * 100:G6} %, write {share.Value * 100:G6}.";
        }

        if (name.Contains('.') && Literal.ExpressionText(old) is { } text && deck.Parameter(text) is { } parameter
            && CountUses(deck.Root, parameter.Name) > 1)
        {
            yield return $"{name} no longer follows the parameter '{parameter.Name}', but the rest of the deck still does. "
                + $"To change it everywhere, costs included, set '{parameter.Name}' itself.";
        }
    }

    private static int CountUses(YamlNode node, string parameter) => node switch
    {
        YamlMap map => map.Entries.Sum(entry => CountUses(entry.Value, parameter)),
        YamlList list => list.Items.Sum(item => CountUses(item, parameter)),
        YamlScalar { Text: ['=', ..] } expression => expression.Text.Split([.. " =+-*/^(),<>!"]).Contains(parameter) ? 1 : 0,
        _ => 0,
    };

    private static (YamlMap Map, YamlNode? Old) Set(Deck deck, YamlMap map, ReadOnlySpan<string> path, YamlNode value)
    {
        var (key, old) = (path[0], map[path[0]]);
        if (path.Length > 1)
        {
            var inner = old is null or YamlScalar { Text: "" } ? new YamlMap([], value.Location) : old as YamlMap
                ?? throw new InputException(value.Location, $"'{key}' has no parts to set: in the deck it is {old.Description}.");
            (inner, old) = Set(deck, inner, path[1..], value);
            return (Replace(map, key, inner), old);
        }

        return (value is YamlScalar { Text: "" } && old is not null
            ? new YamlMap([.. map.Entries.Where(entry => entry.Key.Text != key)], map.Location)
            : Replace(map, key, InUnitOf(deck, old, value)), old);
    }

    // The key keeps its place, so that messages about the component still point into the file.
    private static YamlMap Replace(YamlMap map, string key, YamlNode value) => map[key] is null
        ? map.With(key, value)
        : new YamlMap([.. map.Entries.Select(entry => entry.Key.Text == key ? entry with { Value = value } : entry)], map.Location);
}
