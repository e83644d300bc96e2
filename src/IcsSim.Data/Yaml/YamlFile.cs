using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace IcsSim.Data;

/// <summary>Reads YAML into nodes that keep their line and column, within limits on size, depth and aliases.</summary>
internal sealed class YamlFile
{
    public const int MaxBytes = 5_000_000;
    public const int MaxDepth = 64;
    public const int MaxNodes = 500_000;
    public const int MaxCharacters = 2 * MaxBytes;

    private readonly Parser parser;
    private readonly string name;
    private readonly ErrorList errors;
    private readonly Dictionary<AnchorName, (YamlNode Node, int Size, int Length, int Height)> anchors = [];
    private int nodes;
    private int characters;
    private int deepest;

    private YamlFile(string text, string name, ErrorList errors)
    {
        parser = new Parser(new StringReader(text));
        this.name = name;
        this.errors = errors;
    }

    /// <summary>The file's top mapping. Faults that leave the rest readable go to <paramref name="errors"/>; others are thrown.</summary>
    public static YamlMap Read(string path, ErrorList errors) => Parse(TextFile.ReadAll(path, MaxBytes), path, errors);

    /// <inheritdoc cref="Read"/>
    public static YamlMap Parse(string text, string name, ErrorList errors)
    {
        var root = ParseValue(text, name, errors);
        return root as YamlMap
            ?? throw new InputException(root.Location, $"Expected lines of the form 'key: value', but found {Short(root)}.");
    }

    /// <summary>Any YAML value: a scalar, a list or a mapping.</summary>
    public static YamlNode ParseValue(string text, string name, ErrorList errors)
    {
        text = Typography.PlainSpaces(text);
        var file = new YamlFile(text, name, errors);
        try
        {
            return file.ReadDocument();
        }
        catch (YamlException exception)
        {
            throw file.NotYaml(text, exception);
        }
        catch (Exception exception) when (exception is InvalidOperationException or ArgumentException)
        {
            // The scanner throws these for some unclosed brackets and escapes.
            throw new InputException(
                file.At(file.parser.Current?.End ?? Mark.Empty), "This is not valid YAML. Check the brackets and quotes.");
        }
    }

    private static string Short(YamlNode node) => node.Description.Length > 60 ? "plain text" : node.Description;

    private InputException NotYaml(string text, YamlException exception)
    {
        // The scanner places a tab's fault at the start of the value before it.
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        var from = Math.Clamp((int)exception.Start.Line - 1, 0, lines.Length);
        var reach = exception.Message.Contains(" tab ") ? lines.Length : 2;
        var tabbed = Array.FindIndex(lines, from, Math.Min(reach, lines.Length - from), line => line.TrimStart(' ').StartsWith('\t'));
        return tabbed >= 0
            ? new InputException(new SourceLocation(name, tabbed + 1, 1), "This is not valid YAML. Indent with spaces, not tabs.")
            : new InputException(At(exception.Start), $"This is not valid YAML. {exception.Message} "
                + "Check the indentation and the brackets, and put quotes round text that holds ': ' or ' #'.");
    }

    private SourceLocation At(Mark mark) => new(name, (int)mark.Line, (int)mark.Column);

    private YamlNode ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            return new YamlScalar("", new SourceLocation(name, 1, 1));
        }

        var root = ReadNode(1);
        parser.Consume<DocumentEnd>();
        return parser.Current is DocumentStart second
            ? throw new InputException(At(second.Start), "A second YAML document begins here; the file may hold only one.")
            : root;
    }

    private YamlNode ReadNode(int depth, string? key = null)
    {
        var start = parser.Consume<ParsingEvent>();
        var location = At(start.Start);
        if (start is AnchorAlias alias)
        {
            if (!anchors.TryGetValue(alias.Value, out var anchored))
            {
                throw new InputException(location, $"No anchor '&{alias.Value}' stands before this alias.");
            }

            Count(anchored.Size, anchored.Length, depth + anchored.Height, location);
            return anchored.Node;
        }

        var (nodesBefore, charactersBefore, deepestBefore) = (nodes, characters, deepest);
        deepest = 0;
        Count(1, (start as Scalar)?.Value.Length ?? 0, depth, location);
        YamlNode node = start switch
        {
            Scalar scalar => ReadScalar(scalar, location),
            SequenceStart => ReadList(location, depth, key),
            MappingStart mapping => ReadMap(mapping.Style == MappingStyle.Flow, location, depth),
            _ => throw new InputException(location, "This is not valid YAML."),
        };
        if (start is NodeEvent { Anchor.IsEmpty: false } named)
        {
            anchors[named.Anchor] = (node, nodes - nodesBefore, characters - charactersBefore, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private void Count(int size, int length, int depth, SourceLocation location)
    {
        nodes += size;
        characters += length;
        deepest = Math.Max(deepest, depth);
        if (depth > MaxDepth)
        {
            throw new InputException(location, $"The YAML is nested deeper than the limit of {MaxDepth}.");
        }

        if (nodes > MaxNodes || characters > MaxCharacters)
        {
            var limit = nodes > MaxNodes ? $"{MaxNodes} values" : $"{MaxCharacters} characters";
            throw new InputException(location, $"With its aliases expanded, the YAML exceeds the limit of {limit}.");
        }
    }

    private YamlList ReadList(SourceLocation location, int depth, string? key)
    {
        var items = new List<YamlNode>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        SplitValue.CheckList(items, key);
        return new YamlList(items, location);
    }

    private YamlMap ReadMap(bool inBraces, SourceLocation location, int depth)
    {
        var entries = new List<YamlEntry>();
        var seen = new Dictionary<string, YamlScalar>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var keyNode = ReadNode(depth + 1);
            var value = ReadNode(depth + 1, (keyNode as YamlScalar)?.Text);
            if (inBraces && keyNode is YamlScalar rest && value is YamlScalar { Text: "", IsQuoted: false }
                && entries is [.., (_, YamlScalar before)])
            {
                SplitValue.CheckKey(before, rest);
            }

            if (keyNode is not YamlScalar key)
            {
                errors.Add(keyNode.Location, $"Expected a name as the key, but found {keyNode.Description}.");
            }
            else if (!seen.TryAdd(key.Text, key))
            {
                errors.Add(
                    key.Location,
                    $"Duplicate key '{key.Text}': it is already given on line {seen[key.Text].Location.Line}. Remove or rename one.");
            }
            else
            {
                entries.Add(new YamlEntry(key, value));
            }
        }

        return new YamlMap(entries, location);
    }

    private static YamlScalar ReadScalar(Scalar scalar, SourceLocation location)
    {
        var curly = scalar.Style == ScalarStyle.Plain ? Typography.InsideCurlyQuotes(scalar.Value) : null;
        return new YamlScalar(curly ?? scalar.Value, location)
        {
            Span = (int)scalar.Start.Index..(int)scalar.End.Index,
            IsQuoted = curly is not null || scalar.Style is ScalarStyle.SingleQuoted or ScalarStyle.DoubleQuoted,
        };
    }
}
