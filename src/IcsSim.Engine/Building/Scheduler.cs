namespace IcsSim.Engine;

/// <summary>A signal of a loop that is read before it is written, so that its value must be guessed and iterated.</summary>
/// <param name="Signal">The signal.</param>
/// <param name="IntoStore">Only stores read the guess, and they book whatever finally arrives, so a rough guess loses no energy.</param>
/// <param name="Passages">Those that read the guess, as their flow or their inlet's temperature.</param>
internal sealed record Tear(Signal Signal, bool IntoStore, Passage[] Passages);

/// <summary>Operations to run in order: once, or until their tears converge.</summary>
internal sealed record Block(List<Operation> Operations, List<Tear> Tears)
{
    /// <summary>The flows without which an operation has nothing to do with the rest of its loop; null if it has in any case.</summary>
    public int[]? FlowsThatWake(Operation operation)
    {
        var passages = operation.Part?.Passages.FindAll(passage => passage.Port.IsConnected) ?? [];
        var signals = operation.Reads.Except(passages.SelectMany(passage => new[] { passage.Inlet, passage.OutletFlow })).ToList();
        return passages.Count > 0 && passages.TrueForAll(passage => !passage.SetsFlow && !passage.IsOfJunction)
            && !signals.Exists(Written.Contains)
            ? [.. passages.Select(passage => passage.OutletFlow)]
            : null;
    }

    private HashSet<int> Written => field ??= [.. Operations.SelectMany(operation => operation.Writes)];
}

/// <summary>Puts a step's operations in order and finds the true loops among them.</summary>
internal sealed class Scheduler
{
    private readonly List<Operation> operations;
    private readonly SignalTable signals;
    private readonly Graph graph;
    private readonly Dictionary<Part, int> evaluations = [];

    private Scheduler(List<Operation> operations, SignalTable signals)
    {
        (this.operations, this.signals) = (operations, signals);
        graph = new Graph(operations.Count);
        var writers = new int[signals.Count];
        Array.Fill(writers, -1);
        for (var index = 0; index < operations.Count; index++)
        {
            operations[index].Writes.ForEach(slot => writers[slot] = index);
            if (operations[index] is { Kind: OperationKind.Evaluate, Part: { } part })
            {
                evaluations[part] = index;
            }
        }

        foreach (var (index, operation) in operations.Index())
        {
            foreach (var source in operation.Reads.Select(slot => writers[slot]).Union(Prerequisites(operation)).Where(node => node >= 0))
            {
                graph.Add(source, index);
            }
        }
    }

    public static List<Block> Schedule(List<Operation> operations, SignalTable signals) => new Scheduler(operations, signals).Schedule();

    /// <summary>Those operations that lead to the given signals, to a switch, or to anything that holds heat.</summary>
    public static List<Block> NeededAtStart(IReadOnlyList<Block> blocks, IEnumerable<int> sensed)
    {
        var (slots, parts, needed) = (sensed.ToHashSet(), new HashSet<Part>(), new List<Block>());
        bool IsNeeded(Operation operation) => operation.Writes.Exists(slots.Contains)
            || (operation is { Kind: OperationKind.Evaluate, Part: { } part } && (parts.Contains(part) || part.Switches.Count > 0));
        void Need(Operation operation)
        {
            slots.UnionWith(operation.Reads);
            parts.UnionWith(operation.Part is { } part ? [part, .. part.References] : []);
        }

        slots.UnionWith(blocks.SelectMany(block => block.Operations).Where(operation => operation.Part is { Type.StoresHeat: true })
            .SelectMany(operation => operation.Part!.Passages).Select(passage => passage.Inlet));
        foreach (var block in blocks.Reverse())
        {
            var kept = new List<Operation>();
            var isWhole = block.Tears.Count > 0 && block.Operations.Exists(IsNeeded);
            foreach (var operation in Enumerable.Reverse(block.Operations).Where(operation => isWhole || IsNeeded(operation)))
            {
                Need(operation);
                kept.Insert(0, operation);
            }

            needed.InsertRange(0, kept.Count > 0 ? [new Block(kept, block.Tears)] : []);
        }

        return needed;
    }

    // These pass state to the operation directly and not through a signal, so they can never be torn.
    private List<int> Prerequisites(Operation operation)
    {
        var part = operation.Part;
        List<Part> parts = part is null ? [] : operation.Kind == OperationKind.Settle ? [.. part.References, part] : part.References;
        return parts.FindAll(evaluations.ContainsKey).ConvertAll(each => evaluations[each]);
    }

    private List<Operation> At(List<int> nodes) => nodes.ConvertAll(node => operations[node]);

    private List<Block> Schedule()
    {
        var blocks = new List<Block>();
        foreach (var group in graph.LoopsInOrder(node => ((long)operations[node].Kind << 32) + node))
        {
            var operation = operations[group[0]];
            if (graph.IsLoop(group))
            {
                blocks.Add(new LoopCutter(At(group), member => At(Prerequisites(member)), signals).Cut());
            }
            else if (blocks is [.., { Tears: [] } last])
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
}
