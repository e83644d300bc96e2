namespace IcsSim.Engine;

/// <summary>Puts a step's operations in order and finds the true loops among them.</summary>
internal static class Scheduler
{
    /// <summary>The schedule for the loops' present directions.</summary>
    public static List<Block> Schedule(IEnumerable<Operation> others, BuoyantLoop[] loops, SignalTable signals)
    {
        List<Operation> operations = [.. others, .. loops.SelectMany(loop => loop.Operations(signals))];
        var (writers, places) = (Operation.Index(operations, operation => operation.Writes), new Dictionary<Operation, int>());
        operations.ForEach(operation => places[operation] = places.Count);
        var evaluations =
            operations.Where(operation => operation.Kind == OperationKind.Evaluate).ToDictionary(operation => operation.Part!);
        var graph = new Graph(operations.Count);
        foreach (var operation in operations)
        {
            operation.Prerequisites = [.. operation.Consults.Where(evaluations.ContainsKey).Select(part => evaluations[part])];
            var sources = operation.Reads.SelectMany(signal => writers.GetValueOrDefault(signal, []));
            foreach (var source in sources.Union(operation.Prerequisites))
            {
                graph.Add(places[source], places[operation]);
            }
        }

        var blocks = new List<Block>();
        foreach (var group in graph.LoopsInOrder(node => ((long)operations[node].Kind << 32) + node))
        {
            if (graph.IsLoop(group))
            {
                blocks.Add(new LoopCutter(group.ConvertAll(node => operations[node])).Cut());
            }
            else if (blocks is [.., { Tears: [] } last])
            {
                last.Operations.Add(operations[group[0]]);
            }
            else
            {
                blocks.Add(new Block([operations[group[0]]], []));
            }
        }

        return blocks;
    }

    /// <summary>
    /// The part of a schedule whose values at the start of a step are used: by switches, or as the inlets of stores of heat.
    /// </summary>
    public static List<Block> NeededAtStart(IReadOnlyList<Block> blocks, Model model, IEnumerable<Signal> sensed)
    {
        var inlets = model.Parts.Where(part => part.Type.StoresHeat).SelectMany(part => part.Passages)
            .Select(passage => model.Signals[passage.Inlet]);
        var (signals, prerequisites, needed) = (sensed.Concat(inlets).ToHashSet(), new HashSet<Operation>(), new List<Block>());
        bool IsNeeded(Operation operation) => operation.Writes.Exists(signal => signals.Contains(signal) || signal.IsBuoyant)
            || prerequisites.Contains(operation)
            || operation is { Kind: OperationKind.Evaluate, Part.Switches.Count: > 0 };
        foreach (var block in blocks.Reverse())
        {
            var kept = new List<Operation>();
            var isWhole = block.Tears.Count > 0 && block.Operations.Exists(IsNeeded);
            foreach (var operation in Enumerable.Reverse(block.Operations).Where(operation => isWhole || IsNeeded(operation)))
            {
                signals.UnionWith(operation.Reads);
                prerequisites.UnionWith(operation.Prerequisites);
                kept.Add(operation);
            }

            kept.Reverse();
            needed.Add(new Block(kept, block.Tears));
        }

        return [.. Enumerable.Reverse(needed).Where(block => block.Operations.Count > 0)];
    }
}
