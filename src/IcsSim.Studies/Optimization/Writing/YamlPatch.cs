using System.Text;

namespace IcsSim.Studies;

/// <summary>Changes a YAML text until it reads as another tree, and leaves all else, comments included, as it was written.</summary>
internal sealed class YamlPatch(string text)
{
    private readonly List<(int Start, int End, string Text)> edits = [];

    public static string Apply(string text, YamlMap wanted)
    {
        var patch = new YamlPatch(text);
        patch.Visit(YamlFile.Parse(text, "", new ErrorList()), wanted, YamlLayout.Of(text), null);
        var patched = new StringBuilder(text);
        foreach (var (start, end, replacement) in patch.edits.OrderByDescending(edit => edit.Start))
        {
            patched.Remove(start, end - start).Insert(start, replacement);
        }

        return patched.ToString();
    }

    /// <summary>A value on one line.</summary>
    public static string Write(YamlNode node) => node switch
    {
        YamlMap map => $"{{ {string.Join(", ", map.Entries.Select(Write))} }}",
        YamlList list => $"[{string.Join(", ", list.Items.Select(Write))}]",
        _ => Write(((YamlScalar)node).Text),
    };

    private static string Write(string words) =>
        IsPlain(words) ? words : $"\"{words.Replace("\\", "\\\\").Replace("\"", "\\\"").ReplaceLineEndings("\\n")}\"";

    private static string Write(YamlEntry entry) => $"{Write(entry.Key)}: {Write(entry.Value)}";

    private static bool IsPlain(string words) =>
        words is [not (' ' or '%' or '*'), ..] and [.., not ' '] and not ['-', ' ', ..] and not "-"
        && words.All(letter => char.IsLetterOrDigit(letter) || " ./_-+=%*()^°²³€£$".Contains(letter));

    private void Visit(YamlNode written, YamlNode wanted, YamlLayout place, YamlLayout? key)
    {
        // An alias would follow a change to its anchor, so it is then written out.
        var isLoose = place.Anchor is { } anchor && edits.Exists(edit => edit.Start < anchor.End && edit.End >= anchor.Start);
        if (place.Anchor is null && written is YamlMap { Entries.Count: > 0 } before && wanted is YamlMap after
            && before.Entries.All(entry => after[entry.Key.Text] is not null))
        {
            foreach (var (at, (name, value)) in before.Entries.Index())
            {
                Visit(value, after[name.Text]!, place.Parts[(2 * at) + 1], place.Parts[2 * at]);
            }

            Insert(place, after.Entries.Where(entry => before[entry.Key.Text] is null).Select(Write));
        }
        else if (place.Anchor is null && written is YamlList had && wanted is YamlList has && had.Items.Count == has.Items.Count)
        {
            foreach (var (at, item) in had.Items.Index())
            {
                Visit(item, has.Items[at], place.Parts[at], null);
            }
        }
        else if (isLoose || Write(written) != Write(wanted))
        {
            edits.Add(key is not null && (place.IsBlock || place.Start == place.End)
                ? (key.End, Math.Max(place.End, text.IndexOf(':', key.End) + 1), $": {Write(wanted)}")
                : (place.Start, place.End, Write(wanted)));
        }
    }

    // Before the mapping's first key, whose indentation they can take.
    private void Insert(YamlLayout map, IEnumerable<string> entries)
    {
        var start = map.Parts[0].Start;
        var lineStart = text.AsSpan(..start).LastIndexOfAny('\n', '\r') + 1;
        var separator = map.IsBlock ? (text.Contains("\r\n") ? "\r\n" : "\n") + new string(' ', start - lineStart) : ", ";
        if (string.Concat(entries.Select(entry => entry + separator)) is [_, ..] inserted)
        {
            edits.Add((start, start, inserted));
        }
    }
}
