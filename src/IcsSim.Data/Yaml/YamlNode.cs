namespace IcsSim.Data;

/// <summary>A part of a YAML file that knows its place.</summary>
internal abstract class YamlNode(SourceLocation location)
{
    public SourceLocation Location { get; } = location;

    /// <summary>What it is, for "expected ..., but found ...".</summary>
    public abstract string Description { get; }
}

/// <summary>A single value. YAML's own typing is not applied: <c>no</c>, <c>07:00</c> and <c>1e3</c> stay text.</summary>
internal sealed class YamlScalar(string text, SourceLocation location) : YamlNode(location)
{
    public string Text { get; } = text;

    /// <summary>Where it stands in the file's text, quotes included, for rewriting it in place.</summary>
    public Range Span { get; init; }

    public bool IsQuoted { get; init; }

    public override string Description => Text.Length == 0 ? "nothing" : $"'{Text}'";
}

internal sealed class YamlList(IReadOnlyList<YamlNode> items, SourceLocation location) : YamlNode(location)
{
    public IReadOnlyList<YamlNode> Items { get; } = items;

    public override string Description => "a list";
}

/// <summary>A key and its value. A class, since the framework's generic code is precompiled for classes but not for tuples.</summary>
internal sealed record YamlEntry(YamlScalar Key, YamlNode Value);

internal sealed class YamlMap(IReadOnlyList<YamlEntry> entries, SourceLocation location) : YamlNode(location)
{
    private readonly Dictionary<string, YamlNode> byKey = entries.ToDictionary(entry => entry.Key.Text, entry => entry.Value);

    /// <summary>In the file's order, each key once.</summary>
    public IReadOnlyList<YamlEntry> Entries { get; } = entries;

    public override string Description => "a mapping";

    public YamlNode? this[string key] => byKey.GetValueOrDefault(key);

    /// <summary>Reports each key that is not among the known ones, with the nearest that is.</summary>
    public void AllowOnly(IReadOnlyCollection<string> known, string owner, ErrorList errors)
    {
        for (int index = 0, unknown = 0; index < Entries.Count && unknown < ErrorList.MostKept; index++)
        {
            if (Entries[index].Key is var key && !known.Contains(key.Text))
            {
                unknown++;
                errors.Add(key.Location, $"Unknown key '{key.Text}' in {owner}. {Suggestion.For(key.Text, known)}");
            }
        }
    }

    /// <summary>A copy in which the key has this value.</summary>
    public YamlMap With(string key, YamlNode value) =>
        new([.. Entries.Where(entry => entry.Key.Text != key), new(new YamlScalar(key, value.Location), value)], Location);
}
