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
    private readonly bool[] controlled;

    private Scheduler(List<Operation> operations, SignalTable signals)
    {
        (this.operations, this.signals) = (operations, signals);
        graph = new Graph(operations.Count);
        (controlled, writers) = (new bool[signals.Count], new int[signals.Count]);
        Array.Fill(writers, -1);
        for (var index = 0; index < operations.Count; index++)
        {
            operations[index].Writes.ForEach(slot => writers[slot] = index);
            if (operations[index] is { Kind: OperationKind.Evaluate, Part: { } part })
            {
                evaluations[part] = index;
            }
            else if (operations[index] is { Kind: OperationKind.Revise, Part: { } controller })
            {
                controller.Outputs.ForEach(output => controlled[output.Slot] = true);
            }
        }

        var before = new HashSet<int>();
        for (var index = 0; index < operations.Count; index++)
        {
            before.Clear();
            foreach (var source in (List<int>)[.. operations[index].Reads.ConvertAll(slot => writers[slot]), .. Prerequisites(index)])
            {
                if (source >= 0 && before.Add(source))
                {
                    graph.Add(source, index);
                }
            }
        }
    }

    public static List<Block> Schedule(List<Operation> operations, SignalTable signals) => new Scheduler(operations, signals).Schedule();

    // These pass state to the operation directly and not through a signal, so they can never be torn.
    private List<int> Prerequisites(int node)
    {
        var (operation, part) = (operations[node], operations[node].Part);
        List<Part> parts = part is null ? [] : operation.Kind == OperationKind.Settle ? [.. part.References, part] : part.References;
        return parts.FindAll(evaluations.ContainsKey).ConvertAll(each => evaluations[each]);
    }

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

        // Stores come first, then other components; among those, what waits for the fewest others. A rank's low half is its node.
        var waiting = group.ToDictionary(node => node, node => graph.Predecessors(node).Count(members.Contains));
        long Rank(int node) =>
            ((IsStore(node) ? 0L : operations[node].Kind == OperationKind.Evaluate ? 1L : 2L) << 60) + ((long)waiting[node] << 32) + node;
        var (cuts, ready, tears) = (new SortedSet<long>(), new SortedSet<long>(), new Dictionary<int, bool>());
        group.ForEach(node => cuts.Add(Rank(node)));
        var (ordered, cutCount) = (new List<Operation>(), 0);
        while (waiting.Count > 0)
        {
            var node = (int)(ready.Count > 0 ? ready.Min : cuts.First(cut => !Prerequisites((int)cut).Exists(waiting.ContainsKey)));
            cutCount += ready.Count > 0 ? 0 : 1;
            foreach (var slot in operations[node].Reads.FindAll(slot => waiting.ContainsKey(writers[slot])))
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

        return Describe(ordered, members, tears) with { OnlyStore = cutCount == 1 && !tears.ContainsValue(false) ? ordered[0].Part : null };
    }

    private Block Describe(List<Operation> ordered, HashSet<int> members, Dictionary<int, bool> tears)
    {
        var (entered, flows, switches) = (new Dictionary<int, PartPassage>(), new HashSet<int>(), new HashSet<int>());
        foreach (var passage in ordered.SelectMany(operation => operation.Part?.Passages ?? []))
        {
            entered.TryAdd(passage.Inlet, passage);
            flows.Add(passage.OutletFlow);
        }

        ordered.ForEach(operation => switches.UnionWith(
            operation.Reads.FindAll(slot => controlled[slot] || (flows.Contains(slot) && !members.Contains(writers[slot])))));
        List<int> torn = [.. tears.Keys];
        torn.Sort();
        return new Block(ordered, torn.ConvertAll(slot => new Tear(signals[slot], tears[slot], entered.GetValueOrDefault(slot))))
        {
            Switches = [.. switches],
        };
    }
}
