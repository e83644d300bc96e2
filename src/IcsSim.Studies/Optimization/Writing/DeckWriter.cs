namespace IcsSim.Studies;

/// <summary>Writes a changed deck as a file that stands on its own in another folder: the author's text, with the changes put in.</summary>
/// <param name="model">The changed deck, compiled.</param>
/// <param name="folder">Where the file will lie.</param>
internal sealed class DeckWriter(Model model, string folder)
{
    private readonly Deck deck = model.Deck;

    public string Write()
    {
        var root = deck.Root;
        if (root["parameters"] is YamlMap parameters)
        {
            root = root.With(
                "parameters",
                deck.Parameters.Aggregate(parameters, (map, each) => map.With(each.Name, Filled(parameters[each.Name]!, each))));
        }

        if (root["components"] is YamlMap)
        {
            // A part's node also holds what --weather gave.
            var parts = model.Parts.Select(part => new YamlEntry(new(part.Name, part.Location), Standalone(part.Node, [part.Name])));
            root = root.With("components", new YamlMap([.. parts], root.Location));
        }

        return YamlPatch.Apply(
            deck.Text, root["simulation"] is { } settings ? root.With("simulation", Standalone(settings, ["simulation"])) : root);
    }

    private YamlNode Filled(YamlNode written, DeckParameter parameter)
    {
        var value = Standalone(parameter.Node, []);
        if (written is not YamlMap map)
        {
            return value is YamlMap ? new YamlMap([new(new YamlScalar("value", value.Location), value)], value.Location) : value;
        }

        map = map.With("value", value);
        return map["choices"] is { } choices ? map.With("choices", Standalone(choices, [])) : map;
    }

    private YamlNode Standalone(YamlNode node, string[] path) => node switch
    {
        YamlMap map =>
            new YamlMap(
                [.. map.Entries.Select(entry => entry with { Value = Standalone(entry.Value, [.. path, entry.Key.Text]) })], map.Location),
        YamlList list => new YamlList([.. list.Items.Select(item => Standalone(item, [.. path, ""]))], list.Location),
        _ => new YamlScalar(Standalone((YamlScalar)node, path), node.Location),
    };

    private string Standalone(YamlScalar scalar, string[] path)
    {
        var origin = deck.IsOption(scalar) ? "" : Path.GetDirectoryName(deck.Path) ?? "";

        // An option may leave out a unit that a deck must give.
        if (Literal.Quantity(scalar) is { } number && number.Unit == Unit.None)
        {
            return deck.IsOption(scalar) && path.Length > 1 && DeclaredUnit.Of(model, path) is { } unit
                ? new Quantity(number.Value, unit).ToString()
                : scalar.Text;
        }

        return Literal.IsExpression(scalar)
            ? ExpressionText.ReplaceQuoted(scalar.Text, name => Relocated(name, origin))
            : Relocated(scalar.Text, origin);
    }

    // A name is a file's if the run reads it, or if it has an extension and exists, as another choice's file does.
    private string Relocated(string name, string origin)
    {
        var path = Path.Combine(origin, name);
        if (Path.IsPathRooted(name) || !File.Exists(path)
            || !(Path.HasExtension(name) || model.Notes.Files.Contains(Path.GetFullPath(path))))
        {
            return name;
        }

        var full = Path.GetFullPath(path);
        var isBundled = full.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal);
        var moved = isBundled ? full : Path.GetRelativePath(Path.GetFullPath(Path.Combine(folder, ".")), full);
        return moved.Replace(Path.DirectorySeparatorChar, '/');
    }
}
