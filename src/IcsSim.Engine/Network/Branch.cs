namespace IcsSim.Engine;

/// <summary>The flow of a branch, as a term of a sum.</summary>
internal sealed record SignedFlow(Branch Branch, int Sign);

/// <summary>Edges in a row that carry one flow: from one junction to the next, or all the way round a plain loop.</summary>
internal sealed class Branch
{
    private Branch(Edge first)
    {
        for (var edge = first; Edges.Count == 0 || edge != first; edge = edge.To.Leaving[0])
        {
            Edges.Add(edge);
            if (edge.To.EndsBranch)
            {
                break;
            }
        }

        Setters = [.. Edges.Select(edge => edge.To).Where(passage => passage.SetsFlow)];
    }

    public List<Edge> Edges { get; } = [];

    /// <summary>The junctions at its ends. Null stands for the outside, where water comes from the mains and goes to the taps.</summary>
    public (PartPassage? From, PartPassage? To) Ends => (JunctionAt(Edges[0].From), JunctionAt(Edges[^1].To));

    /// <summary>The pumps, taps and valves that set its flow.</summary>
    public IReadOnlyList<PartPassage> Setters { get; }

    /// <summary>Its flow as a sum of the flows that are set, each with its sign; null until that is known.</summary>
    public List<SignedFlow>? Terms { get; set; }

    /// <summary>The slot of its flow.</summary>
    public int Flow { get; set; }

    public string Name => string.Join(" -> ", Edges.Where(edge => !edge.IsInner).Select(edge => edge.To.Name)
        .Prepend(Edges.First(edge => !edge.IsInner).FromName));

    public SourceLocation Location => Edges.First(edge => !edge.IsInner).Location;

    /// <summary>The branches of a circuit that has no loose ends.</summary>
    public static List<Branch> Of(Circuit circuit) =>
        circuit.Edges.Where(edge => edge.From?.EndsBranch != false).Select(edge => new Branch(edge)).ToList() is [_, ..] branches
            ? branches
            : [new Branch(circuit.Edges[0])];

    private static PartPassage? JunctionAt(PartPassage? end) => end is { Role: PassageRole.Junction } ? end : null;
}
