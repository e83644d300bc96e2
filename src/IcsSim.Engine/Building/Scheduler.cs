namespace IcsSim.Engine;

/// <summary>A signal of a loop that is read before it is written, so that its value must be guessed and iterated.</summary>
/// <param name="Signal">The signal.</param>
/// <param name="IntoStore">Only stores read the guess, and they book whatever finally arrives, so a rough guess loses no energy.</param>
/// <param name="Passage">For a stream's temperature, the passage that it enters.</param>
internal sealed record Tear(Signal Signal, bool IntoStore, PartPassage? Passage);

/// <summary>Operations to run in order: once, or until their tears converge.</summary>
internal sealed record Block(List<Operation> Operations, List<Tear> Tears)
{
    /// <summary>The flows and controller outputs that a loop reads but does not write.</summary>
    public int[] Switches { get; init; } = [];

    /// <summary>The store that a loop begins with, if it is cut at that store's inlets and nowhere else.</summary>
    public Part? OnlyStore { get; init; }
}

/// <summary>Puts a step's operations in order and finds the true loops among them.</summary>
internal sealed class Scheduler
{
    private readonly List<Operation> operations;
    private readonly SignalTable signals;
    private readonly Graph graph;
    private readonly int[] writers;
    private readonly Dictionary<Part, int> evaluations = [];
    private readonly HashSet<int> controlled;

    private Scheduler(List<Operation> operations, SignalTable signals)
    {
        (this.operations, this.signals) = (operations, signals);
        graph = new Graph(operations.Count);
        controlled = [.. operations.Where(operation => operation.Kind == OperationKind.Revise)
            .SelectMany(operation => operation.Part!.Outputs).Select(output => output.Slot)];
        writers = [.. Enumerable.Repeat(-1, signals.Count)];
        foreach (var (index, operation) in operations.Index())
        {
            operation.Writes.ForEach(slot => writers[slot] = index);
            if (operation is { Kind: OperationKind.Evaluate, Part: { } part })
            {
                evaluations[part] = index;
            }
        }

        foreach (var (index, operation) in operations.Index())
        {
            var sources = operation.Reads.Select(slot => writers[slot]).Where(writer => writer >= 0);
            foreach (var before in sources.Concat(Prerequisites(operation)).Distinct())
            {
                graph.Add(before, index);
            }
        }
    }

    public static List<Block> Schedule(List<Operation> operations, SignalTable signals) => new Scheduler(operations, signals).Schedule();

    // These pass state to the operation directly and not through a signal, so they can never be torn.
    private IEnumerable<int> Prerequisites(Operation operation) => operation.Part is not { } part
        ? []
        : (operation.Kind == OperationKind.Settle ? part.References.Append(part) : part.References).Where(evaluations.ContainsKey)
            .Select(each => evaluations[each]);

    private List<Block> Schedule()
    {
        var blocks = new List<Block>();
        foreach (var group in graph.LoopsInOrder(node => ((long)operations[node].Kind << 32) + node))
        {
            var operation = operations[group[0]];
            if (graph.IsLoop(group))
            {
                blocks.Add(OpenLoop(group));
            }
            else if (operation.Kind != OperationKind.Revise
                && blocks is [.., { Tears: [], Operations: [{ Kind: not OperationKind.Revise }, ..] } last])
            {
                last.Operations.Add(operation);
            }
            else
            {
                blocks.Add(new Block([operation], []));
            }
        }

        return blocks;
    }

    // A store's outlets depend least on its inlets, so a loop converges fastest when it is cut at a store's inlets.
    private Block OpenLoop(List<int> group)
    {
        var members = group.ToHashSet();
        var settling = group.Where(node => operations[node].Kind == OperationKind.Settle).Select(node => operations[node].Part).ToHashSet();
        bool IsStore(int node) =>
            operations[node] is { Kind: OperationKind.Evaluate, Part: { Type.Settles: true } part } && !settling.Contains(part);

        var waiting = group.ToDictionary(node => node, node => graph.Predecessors(node).Count(members.Contains));
        (int, int, int Node) Rank(int node) =>
            (IsStore(node) ? 0 : operations[node].Kind == OperationKind.Evaluate ? 1 : 2, waiting[node], node);
        var cuts = new SortedSet<(int, int, int Node)>(group.Select(Rank));
        var ready = new SortedSet<int>();
        var ordered = new List<Operation>();
        var cutCount = 0;
        var tears = new SortedDictionary<int, bool>();
        while (waiting.Count > 0)
        {
            var node = ready.Count > 0 ? ready.Min : cuts.First(cut => !Prerequisites(operations[cut.Node]).Any(waiting.ContainsKey)).Node;
            cutCount += ready.Count > 0 ? 0 : 1;
            foreach (var slot in operations[node].Reads.Where(slot => waiting.ContainsKey(writers[slot])))
            {
                tears[slot] = tears.GetValueOrDefault(slot, true) && IsStore(node) && signals[slot].IsStream;
            }

            ready.Remove(node);
            cuts.Remove(Rank(node));
            waiting.Remove(node);
            ordered.Add(operations[node]);
            foreach (var next in graph.Successors(node).Where(waiting.ContainsKey))
            {
                cuts.Remove(Rank(next));
                if (--waiting[next] == 0)
                {
                    ready.Add(next);
                }

                cuts.Add(Rank(next));
            }
        }

        var passages = ordered.SelectMany(operation => operation.Part?.Passages ?? []).ToList();
        var byInlet = passages.ToLookup(passage => passage.Inlet);
        var reads = ordered.SelectMany(operation => operation.Reads).ToList();
        var switched = reads.Where(controlled.Contains).Order()
            .Concat(passages.Select(passage => passage.OutletFlow).Where(slot => !members.Contains(writers[slot])));
        return new Block(ordered, [.. tears.Select(tear => new Tear(signals[tear.Key], tear.Value, byInlet[tear.Key].FirstOrDefault()))])
        {
            Switches = [.. switched.Intersect(reads)],
            OnlyStore = cutCount == 1 && !tears.ContainsValue(false) ? ordered[0].Part : null,
        };
    }
}
