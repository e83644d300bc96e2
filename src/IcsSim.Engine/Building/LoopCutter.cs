namespace IcsSim.Engine;

/// <summary>Chooses the tears of one loop, and the order of its operations.</summary>
/// <remarks>
/// It begins with every signal of the loop torn, and mends one after another unless that would close a circle. Flows that components
/// set and the inlets of stores are mended last, so they are what remains: with the flows known, temperatures are nearly linear in
/// one another, and a store's outlets depend least on its inlets.
/// </remarks>
internal sealed class LoopCutter
{
    private readonly List<Operation> members;
    private readonly Dictionary<Signal, Operation> writers = [];
    private readonly Dictionary<Signal, List<Operation>> readers;
    private readonly Dictionary<Operation, List<Operation>> followers;
    private readonly HashSet<Operation> stores;
    private readonly HashSet<Signal> torn;

    public LoopCutter(List<Operation> members)
    {
        this.members = members;
        members.ForEach(member => member.Writes.ForEach(signal => writers[signal] = member));
        readers = Operation.Index(members, member => member.Reads);
        followers = Operation.Index(members, member => member.Prerequisites);

        // A store takes up what a guess leaves over only if it settles after the loop.
        var settling = members.Where(member => member.Kind == OperationKind.Settle).Select(member => member.Part).ToHashSet();
        stores = [.. members.Where(member => member.Part is { Type.Settles: true } part && !settling.Contains(part))];
        torn = [.. writers.Keys.Where(readers.ContainsKey)];
        foreach (var signal in torn.OrderBy(signal => (int)MeritOf(signal)).ThenBy(signal => signal.Slot).ToList())
        {
            if (!LeadsTo(readers[signal], writers[signal]))
            {
                torn.Remove(signal);
            }
        }
    }

    // How well a signal serves as a tear, from the worst to the best.
    private enum Merit
    {
        OtherSignal,
        SumOfFlows,
        OtherTemperature,
        InletOfStore,
        FlowThatIsSet,
    }

    /// <summary>Puts off an operation that would read a guess as long as another can run, and lets stores guess first.</summary>
    public Block Cut()
    {
        var predecessors = Operation.Index(members, Successors);
        var (ordered, done, waiting) = (new List<Operation>(), new HashSet<Operation>(), members.ToList());
        var guesses = new Dictionary<Operation, List<Signal>>();
        List<Signal> Guesses(Operation member) => member.Reads.FindAll(signal => torn.Contains(signal) && !done.Contains(writers[signal]));
        while (waiting.Count > 0)
        {
            var ready = waiting.FindAll(member => predecessors.GetValueOrDefault(member, []).TrueForAll(done.Contains));
            var next = ready.Find(member => Guesses(member).Count == 0) ?? ready.Find(stores.Contains) ?? ready[0];
            guesses[next] = Guesses(next);
            ordered.Add(next);
            done.Add(next);
            waiting.Remove(next);
        }

        var guessers = Operation.Index(ordered, member => guesses[member]);
        return new Block(ordered, [.. guessers.Keys.OrderBy(signal => signal.Slot).Select(signal => Describe(signal, guessers[signal]))]);
    }

    private Tear Describe(Signal signal, List<Operation> guessers)
    {
        var passages = guessers.SelectMany(member => member.Part?.Passages ?? [])
            .Where(passage => passage.Inlet == signal.Slot || passage.OutletFlow == signal.Slot).Select(passage => passage.Port).ToArray();
        var intoStore = signal.IsStream && (signal.IsFlow || passages.Length == 1)
            && guessers.TrueForAll(member => stores.Contains(member) && !member.Part!.Inputs.Exists(input => input.Source == signal));
        return new Tear(signal, intoStore, passages);
    }

    private Merit MeritOf(Signal signal) => signal switch
    {
        { IsStream: false } => Merit.OtherSignal,
        { IsFlow: true } => writers[signal].Kind == OperationKind.Expression ? Merit.SumOfFlows : Merit.FlowThatIsSet,
        _ => readers[signal].Exists(stores.Contains) ? Merit.InletOfStore : Merit.OtherTemperature,
    };

    private IEnumerable<Operation> Successors(Operation member) => member.Writes.Where(signal => !torn.Contains(signal))
        .SelectMany(signal => readers.GetValueOrDefault(signal, [])).Concat(followers.GetValueOrDefault(member, []));

    private bool LeadsTo(List<Operation> starts, Operation goal)
    {
        var (seen, waiting) = (starts.ToHashSet(), new Stack<Operation>(starts));
        while (!seen.Contains(goal) && waiting.TryPop(out var member))
        {
            foreach (var next in Successors(member).Where(seen.Add))
            {
                waiting.Push(next);
            }
        }

        return seen.Contains(goal);
    }
}
