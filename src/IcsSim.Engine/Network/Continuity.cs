namespace IcsSim.Engine;

/// <summary>
/// Works out, once, how the flow in each branch of a circuit follows from those that are set. What enters a junction leaves it, so a
/// junction with only one unknown branch decides that branch. This is repeated until all are known.
/// </summary>
internal sealed class Continuity
{
    private readonly Dictionary<Edge, Branch> branchOf = [];

    /// <exception cref="InputException">Too many or too few flows are set, or a branch can carry no water.</exception>
    public Continuity(Circuit circuit)
    {
        Branches = Branch.Of(circuit);
        foreach (var branch in Branches)
        {
            branch.Edges.ForEach(edge => branchOf[edge] = branch);
            branch.Terms = branch.Setters switch
            {
                [] => LoopProfile.IsBuoyant(circuit) ? [new SignedFlow(branch, 1)] : null,
                [_] => [new SignedFlow(branch, 1)],
                [var one, var other, ..] => throw new InputException(
                    other.Entering[0].Location,
                    $"Both '{one.Name}' and '{other.Name}' would set the same flow, in '{branch.Name}'. Remove one of them from this "
                    + (one.Junction is null && other.Junction is null ? "circuit." : "branch; a valve's pump belongs on its common side.")),
            };
        }

        var junctions = circuit.Passages.Where(passage => passage.Role == PassageRole.Junction).ToList();
        var waiting = new Queue<PartPassage>(junctions);
        while (waiting.TryDequeue(out var junction))
        {
            var meeting = Meeting(junction);
            if (meeting.FindAll(each => each.Branch.Terms is null) is [var (branch, sign)])
            {
                branch.Terms = Sum(meeting.Where(each => each.Branch != branch).Select(each => each with { Sign = -sign * each.Sign }));
                if ((sign > 0 ? branch.Ends.From : branch.Ends.To) is { } other)
                {
                    waiting.Enqueue(other);
                }
            }
        }

        junctions.ForEach(CheckBalance);
        CheckAllKnown(circuit);
        Branches.ForEach(CheckDirection);
    }

    public List<Branch> Branches { get; }

    /// <summary>The flow that leaves a passage, as a sum of those that are set.</summary>
    public List<SignedFlow> Through(PartPassage passage) =>
        Sum((passage.EndsCircuit ? passage.Entering : passage.Leaving).Select(edge => new SignedFlow(branchOf[edge], 1)));

    /// <summary>The pumps and taps on which a flow depends, through any valves.</summary>
    public List<PartPassage> Drivers(List<SignedFlow> flow)
    {
        var (drivers, seen) = (new List<PartPassage>(), flow.Select(term => term.Branch).ToHashSet());
        var waiting = new Queue<Branch>(seen);
        while (waiting.TryDequeue(out var branch))
        {
            if (branch.Setters is [] or [{ Role: PassageRole.Pump or PassageRole.Tap }])
            {
                drivers.AddRange(branch.Setters);
                continue;
            }

            foreach (var other in Through(branch.Setters[0].Junction ?? branch.Setters[0]).Select(term => term.Branch).Where(seen.Add))
            {
                waiting.Enqueue(other);
            }
        }

        return drivers;
    }

    /// <summary>The ports of valves in a passage's own branch, and the one that sets its flow.</summary>
    public IEnumerable<PartPassage> Gates(PartPassage passage) =>
        (passage.Entering is [var only] ? branchOf[only].Edges.Select(edge => edge.To) : [])
            .Union(Through(passage) is [{ Sign: 1 } term] ? term.Branch.Setters : []).Where(each => each.Junction is not null);

    /// <summary>The setters of the terms that have this sign, in words.</summary>
    public static string Names(List<SignedFlow> terms, int sign) =>
        string.Join(" and ", terms.Where(term => Math.Sign(term.Sign) == sign).Select(term => $"'{term.Branch.Setters[0].Name}'"));

    // Of branches whose flows are known, in terms of those that are set.
    private static List<SignedFlow> Sum(IEnumerable<SignedFlow> flows) =>
    [
        .. from flow in flows
           from term in flow.Branch.Terms!
           group term with { Sign = flow.Sign * term.Sign } by term.Branch into like
           let sign = like.Sum(term => term.Sign)
           where sign != 0
           select new SignedFlow(like.Key, sign),
    ];

    private static bool AreJoined((PartPassage? From, PartPassage? To) ends, IEnumerable<Branch> by)
    {
        var reached = new HashSet<PartPassage?> { ends.From };
        while (by.FirstOrDefault(branch => reached.Contains(branch.Ends.From) != reached.Contains(branch.Ends.To)) is { } next)
        {
            reached.UnionWith([next.Ends.From, next.Ends.To]);
        }

        return reached.Contains(ends.To);
    }

    // With 1 for those that enter and -1 for those that leave. A branch that does both adds nothing.
    private List<SignedFlow> Meeting(PartPassage junction) =>
    [
        .. junction.Entering.Select(edge => new SignedFlow(branchOf[edge], 1))
            .Concat(junction.Leaving.Select(edge => new SignedFlow(branchOf[edge], -1)))
            .Where(each => each.Branch.Ends.From != each.Branch.Ends.To),
    ];

    private void CheckBalance(PartPassage junction)
    {
        if (Meeting(junction) is var meeting && meeting.TrueForAll(each => each.Branch.Terms is not null)
            && Sum(meeting) is { Count: > 0 } surplus)
        {
            var (arriving, leaving) = (Names(surplus, 1), Names(surplus, -1));
            var last = surplus.MaxBy(term => term.Branch.Location.Line)!.Branch;
            throw new InputException(
                last.Location,
                arriving.Length == 0 || leaving.Length == 0
                    ? $"The branch '{last.Name}' has no way {(leaving.Length == 0 ? "out" : "in")} for the water of {arriving}{leaving}, "
                        + "so some flow would have to run backwards. Check the arrows, or add the line that is missing."
                    : $"Too many flows are set around '{junction.Name}': that of {arriving} must equal that of {leaving}, in the branch "
                        + $"'{last.Name}'. Remove one pump or valve, or make a diverter a tee.");
        }
    }

    private void CheckAllKnown(Circuit circuit)
    {
        if (LoopProfile.IsBuoyant(circuit))
        {
            return;
        }

        // A branch that only leads to a loop of unknown ones would be decided with them.
        var unknown = Branches.FindAll(branch => branch.Terms is null);
        unknown = unknown.FindAll(branch => AreJoined(branch.Ends, unknown.Where(other => other != branch)));
        if ((unknown.Count > 0 ? unknown : Branches.FindAll(branch => branch.Terms!.Count > 0 && Drivers(branch.Terms).Count == 0))
            is [var first, .. var others])
        {
            var driven = circuit.Passages.Any(passage => passage.Role is PassageRole.Pump or PassageRole.Tap);
            throw new InputException(
                first.Location,
                $"Nothing sets the flow in {string.Join(" or in ", others.Take(3).Prepend(first).Select(branch => $"'{branch.Name}'"))}. "
                + (driven && others.Count > 0 ? "Add a pump to one of these branches, or divide the flow with a diverter."
                    : driven ? "Add a pump."
                    : !circuit.IsClosed ? "Add a pump, or end it with a draw."
                    : "Add a pump. A thermosiphon needs none, but it must be one loop without junctions, "
                        + "and its tank needs an 'elevation'."));
        }
    }

    private static void CheckDirection(Branch branch)
    {
        if (!branch.Terms!.Exists(term => term.Sign > 0))
        {
            throw new InputException(
                branch.Location,
                branch.Terms.Count == 0
                    ? $"The branch '{branch.Name}' is a dead end: water that took it could not come back or leave. "
                        + "Add a line for its return."
                    : $"The flow in '{branch.Name}' would have to run backwards, to carry that of {Names(branch.Terms, -1)}. "
                        + "Turn its arrows round.");
        }
    }
}
