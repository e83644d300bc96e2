namespace IcsSim.Engine;

/// <summary>An arrow in a line under <c>circuits</c>, or the way between a junction and one of its named inlets or outlets.</summary>
/// <param name="source">The mains at which it begins; null if it begins at a passage.</param>
/// <param name="from">The passage at which it begins; null if it begins at the mains.</param>
/// <param name="to">The passage that it enters.</param>
/// <param name="location">Where the deck draws it.</param>
internal sealed class Edge(Part? source, PartPassage? from, PartPassage to, SourceLocation location)
{
    public Part? Source { get; } = source;

    public PartPassage? From { get; } = from;

    public PartPassage To { get; } = to;

    public SourceLocation Location { get; } = location;

    public string FromName => From?.Name ?? Source!.Name;

    /// <summary>It lies inside a component.</summary>
    public bool IsInner => From is { IsInlet: true } || To is { Junction: not null, IsInlet: false };

    /// <summary>The slot of its flow.</summary>
    public int Flow { get; set; }

    /// <summary>The slot of its temperature.</summary>
    public int Temperature { get; set; }
}

/// <summary>Lines that are joined, so that one fluid runs through them: closed, or open from the mains to taps and drains.</summary>
/// <param name="Name">Its lines.</param>
/// <param name="Edges">In an order that does not depend on the deck's.</param>
internal sealed record Circuit(string Name, IReadOnlyList<Edge> Edges)
{
    public IReadOnlyList<PartPassage> Passages { get; } = [.. Edges.Select(edge => edge.To).Distinct()];

    public bool IsClosed { get; } = Edges.All(edge => edge.Source is null);

    public Fluid Fluid => Passages[0].Port.Fluid;
}
