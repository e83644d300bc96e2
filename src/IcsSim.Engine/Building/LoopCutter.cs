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
    private readonly SignalTable signals;
    private readonly Dictionary<int, Operation> writers = [];
    private readonly ILookup<int, Operation> readers;
    private readonly ILookup<Operation, Operation> followers;
    private readonly HashSet<Operation> stores;
    private readonly HashSet<int> torn;

    /// <param name="members">The operations of the loop.</param>
    /// <param name="prerequisites">Those that pass state to an operation directly, and so can never be torn from it.</param>
    /// <param name="signals">What the slots hold.</param>
    public LoopCutter(List<Operation> members, Func<Operation, IEnumerable<Operation>> prerequisites, SignalTable signals)
    {
        (this.members, this.signals) = (members, signals);
        members.ForEach(member => member.Writes.ForEach(slot => writers[slot] = member));
        readers = members.SelectMany(member => member.Reads.Distinct(), (member, slot) => (member, slot))
            .ToLookup(each => each.slot, each => each.member);
        followers = members.SelectMany(prerequisites, (member, earlier) => (member, earlier))
            .ToLookup(each => each.earlier, each => each.member);

        // A store takes up what a guess leaves over only if it settles after the loop.
        var settling = members.Where(member => member.Kind == OperationKind.Settle).Select(member => member.Part).ToHashSet();
        stores = [.. members.Where(member => member.Part is { Type.Settles: true } part && !settling.Contains(part))];
        torn = [.. writers.Keys.Where(readers.Contains)];
        foreach (var slot in torn.OrderBy(Merit).ThenBy(slot => slot).ToList())
        {
            torn.ExceptWith(LeadsTo(readers[slot], writers[slot]) ? [] : [slot]);
        }
    }

    /// <summary>Runs each operation as late as it can, so that few but stores read a guess.</summary>
    public Block Cut()
    {
        var (ordered, waiting, guessers) = (new List<Operation>(), members.ToList(), new Dictionary<int, List<Operation>>());
        var blockers = members.SelectMany(Successors).CountBy(each => each).ToDictionary();
        while (waiting.Count > 0)
        {
            List<int> Guesses(Operation member) => member.Reads.FindAll(slot => torn.Contains(slot) && !ordered.Contains(writers[slot]));
            var next = waiting.Where(member => blockers.GetValueOrDefault(member) == 0)
                .MinBy(member => Guesses(member).Count == 0 ? 0 : stores.Contains(member) ? 1 : 2)!;
            foreach (var slot in Guesses(next).Distinct())
            {
                guessers[slot] = [.. guessers.GetValueOrDefault(slot, []), next];
            }

            foreach (var successor in Successors(next))
            {
                blockers[successor]--;
            }

            waiting.Remove(next);
            ordered.Add(next);
        }

        return new Block(ordered, [.. guessers.Keys.Order().Select(slot => Describe(slot, guessers[slot]))]);
    }

    private Tear Describe(int slot, List<Operation> guessers)
    {
        var entered = guessers.SelectMany(member => member.Part?.Passages ?? [])
            .Where(passage => passage.Inlet == slot || passage.OutletFlow == slot).Select(passage => passage.Port).ToArray();
        var isInput = guessers.Exists(member => member.Part?.Inputs.Exists(input => input.Source!.Slot == slot) == true);
        var intoStore = signals[slot].IsStream && guessers.TrueForAll(stores.Contains)
            && (signals[slot].IsFlow || entered.Length == 1) && !isInput;
        return new Tear(signals[slot], intoStore, entered);
    }

    private int Merit(int slot) =>
        !signals[slot].IsStream ? 0
        : signals[slot].IsFlow ? writers[slot].Kind == OperationKind.Expression ? 1 : 4
        : readers[slot].Any(stores.Contains) ? 3 : 2;

    private IEnumerable<Operation> Successors(Operation member) =>
        member.Writes.Where(slot => !torn.Contains(slot)).SelectMany(slot => readers[slot]).Concat(followers[member]);

    private bool LeadsTo(IEnumerable<Operation> starts, Operation goal)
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
