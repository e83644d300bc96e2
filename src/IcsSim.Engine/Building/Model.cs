namespace IcsSim.Engine;

/// <summary>
/// A compiled deck: all that one run needs, wired to one array of values. The parts stand in the order of their references.
/// </summary>
internal sealed record Model(Deck Deck, Clock Clock, IReadOnlyList<Part> Parts, SignalTable Signals, double[] Values, RunNotes Notes)
{
    /// <summary>The signals at the start of the step, by the same slots as <see cref="Values"/>.</summary>
    public required double[] StartValues { get; init; }

    public required IReadOnlyList<Circuit> Circuits { get; init; }

    public required IReadOnlyList<Difference> Differences { get; init; }

    public required BuoyantLoop[] BuoyantLoops { get; init; }

    /// <summary>All but those of the buoyant loops, which depend on their directions.</summary>
    public required IReadOnlyList<Operation> Operations { get; init; }

    /// <summary>The schedule while all flows follow their arrows.</summary>
    public required IReadOnlyList<Block> Blocks { get; init; }

    /// <summary>The comparisons that drive inputs, each after those that it contains.</summary>
    public required IReadOnlyList<HeldComparison> Comparisons { get; init; }

    /// <summary>The parts of expressions that jump at times which follow from the clock alone, each after those that it contains.</summary>
    public required IReadOnlyList<Formula> ClockJumps { get; init; }

    public required Ledger Ledger { get; init; }

    public required ResultPlan Results { get; init; }

    public required SeriesPlan Series { get; init; }
}
