namespace IcsSim.Engine;

/// <summary>Reads lines such as <c>mains -> tank.load -> taps</c> as the edges of one graph, and finds its separate circuits.</summary>
internal sealed class CircuitReader(PartList parts, ErrorList errors)
{
    private readonly List<Circuit> lines = [];

    /// <summary>The circuits of the lines that can be read.</summary>
    public List<Circuit> Read(IReadOnlyList<YamlNode> items)
    {
        foreach (var item in items)
        {
            errors.Try(() => Read(item as YamlScalar ?? throw new InputException(
                item.Location, $"Expected a circuit such as 'a -> b -> c', but found {item.Description}.")));
        }

        lines.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
        var (lineOf, graph) = (new Dictionary<PartPassage, int>(), new Graph(lines.Count));
        for (var line = 0; line < lines.Count; line++)
        {
            foreach (var passage in lines[line].Edges.SelectMany(edge => new[] { edge.From, edge.To }).OfType<PartPassage>())
            {
                lineOf.TryAdd(passage, line);
                graph.Add(line, lineOf[passage]);
                graph.Add(lineOf[passage], line);
            }
        }

        return graph.LoopsInOrder(line => line).ConvertAll(group => group.ConvertAll(line => lines[line])).ConvertAll(joined =>
            new Circuit(string.Join("; ", joined.Select(line => line.Name)), [.. joined.SelectMany(line => line.Edges)]));
    }

    private static List<YamlScalar> Split(YamlScalar line)
    {
        var names = new List<YamlScalar>();
        var offset = line.IsQuoted ? 1 : 0;
        foreach (var piece in Typography.PlainMinus(line.Text).Replace("→", "->").Split("->"))
        {
            var indent = piece.Length - piece.TrimStart().Length;
            names.Add(new YamlScalar(piece.Trim(), line.Location with { Column = line.Location.Column + offset + indent }));
            offset += piece.Length + 2;
        }

        return names.Count >= 2 && names.TrueForAll(name => name.Text.Length > 0) ? names : throw new InputException(
            line.Location, "A circuit is two or more names with '->' between them, as in 'mains -> heater -> taps'.");
    }

    private void Read(YamlScalar line)
    {
        var names = Split(line);
        var source = parts.Find(names[0].Text) is { Instance: IWaterSource } first ? first : null;
        var passages = names.Select((name, index) => index == 0 && source is not null ? null : Find(name.Text, name.Location)).ToList();
        if (passages[0] is { IsInlet: true } || passages[^1] is { Junction: not null, IsInlet: false })
        {
            var (port, kind, end) = passages[0] is { IsInlet: true } ? (passages[0]!, "inlet", "begin") : (passages[^1]!, "outlet", "end");
            throw new InputException(line.Location, $"'{port.Name}' is an {kind}, so a line cannot {end} with it. Turn the arrows round.");
        }

        var edges = new List<Edge>();
        for (var i = 1; i < names.Count; i++)
        {
            // Water that is led into a junction's named outlet enters the junction, and what leaves a named inlet leaves the junction.
            var (from, to) = (passages[i - 1], passages[i]!);
            from = from is { IsInlet: true } ? from.Junction : from;
            to = to is { Junction: not null, IsInlet: false } ? to.Junction : to;
            CheckEnd(to, entering: true, names[i].Location);
            CheckEnd(from, entering: false, names[i - 1].Location);
            Join(new Edge(from is null ? source : null, from, to, line.Location), edges);
            if (to.Junction is { } entered)
            {
                Join(new Edge(null, to, entered, line.Location), edges);
            }

            if (from?.Junction is { } left)
            {
                Join(new Edge(null, left, from, line.Location), edges);
            }
        }

        lines.Add(new Circuit(string.Join(" -> ", passages.Select(passage => passage?.Name ?? source!.Name)), edges));
    }

    private static void Join(Edge edge, List<Edge> edges)
    {
        edges.Add(edge);
        edge.From?.Leaving.Add(edge);
        edge.To.Entering.Add(edge);
    }

    private static void CheckEnd(PartPassage? passage, bool entering, SourceLocation location)
    {
        if (passage is null)
        {
            return;
        }

        var legs = passage.Owner.Passages.FindAll(leg => leg.Junction == passage && leg.IsInlet == entering);
        var fault = legs.Count > 0
                ? $"Say by which {(entering ? "inlet the water enters" : "outlet the water leaves")} '{passage.Name}'. "
                    + Suggestion.For("", legs.Select(leg => leg.Name))
            : passage.Role != PassageRole.Junction && (entering ? passage.Entering : passage.Leaving) is [var other]
                ? $"'{passage.Name}' is already in the circuit on line {other.Location.Line}; water passes through it only once. "
                    + $"To {(entering ? "join lines before" : "branch after")} it, add a tee."
            : !entering && passage.EndsCircuit
                ? $"Water leaves the plant at '{passage.Name}', so it can only end a circuit that begins at the mains. "
                    + "For a return line, branch off before it with a tee."
            : null;
        if (fault is not null)
        {
            throw new InputException(location, fault);
        }
    }

    private PartPassage Find(string text, SourceLocation location)
    {
        var name = text.Split('.', 2);
        var part = parts.Get(name[0], location);
        var found = name.Length == 1 ? part.MainPassage : part.Passages.Find(passage => passage.Key == name[1]);
        var known = part.Passages.Select(passage => passage.Name);
        return found is not null && (part.IsInitialized || part.Type.Passages.Count > 0) ? found
            : !part.IsInitialized ? throw PartList.AlreadyReported
            : throw new InputException(
                location,
                part.Instance is IWaterSource ? $"'{part.Name}' is a source, so it can only begin a circuit."
                    : part.Passages.Count == 0 ? $"No water passes through '{part.Name}', a {part.Type.Name}."
                    : name.Length == 1 ? $"'{part.Name}' has several passages. {Suggestion.For("", known)}"
                    : $"'{part.Name}' has no passage '{name[1]}'. {Suggestion.For(text, known)}");
    }
}
