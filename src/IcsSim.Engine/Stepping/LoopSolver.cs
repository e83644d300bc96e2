using MathNet.Numerics.RootFinding;

namespace IcsSim.Engine;

/// <summary>
/// Solves a loop of any kind: finds the guesses x at its tears for which a sweep through the loop returns g(x) = x. It uses
/// <see cref="Broyden"/>'s method. Where a kink defeats that, it brackets the root of the last unknown, and solves
/// all those before it anew for each trial, in the same way. The streams' temperatures come first, and mostly yield to secants.
/// </summary>
internal sealed class LoopSolver
{
    private const int MostSecantSweeps = 20;
    private const int MostRounds = 3;
    private const int MostSweeps = 20_000;
    private const int MostDoublings = 30;

    private readonly LoopMember[] members;
    private readonly Unknown[] unknowns;
    private readonly Unknown[] flows;
    private readonly Unknown[][] flowsOfMembers;
    private readonly double[] firstGuesses;
    private readonly Broyden all;
    private readonly Broyden temperatures;
    private readonly Func<double, double>[] residuals;
    private Step step = null!;
    private int sweeps;
    private (double Limit, double Advice) before;
    private long flowing;

    public LoopSolver(Block loop, Model model, Activity activity)
    {
        Block = loop;
        members = [.. loop.Operations.Select(operation => new LoopMember(operation, loop, model.Values, activity))];
        unknowns = [.. loop.Tears.Select(tear => new Unknown(tear, model.Values, model.StartValues))
            .OrderByDescending(each => IsStreamTemperature(each) ? 1 : 0)];
        flows = Array.FindAll(unknowns, unknown => unknown.IsFlow && !unknown.IsHeld);
        flowsOfMembers = [.. loop.Operations.Select(operation =>
            Array.FindAll(unknowns, each => each.IsFlow && operation.Writes.Contains(each.Signal)))];
        (all, temperatures) = (new Broyden(unknowns), new Broyden(Array.FindAll(unknowns, IsStreamTemperature)));
        firstGuesses = new double[unknowns.Length];
        residuals = [.. unknowns.Select((_, index) => (Func<double, double>)(guess => ResidualAt(index, guess)))];
    }

    public Block Block { get; }

    /// <summary>The tear that is furthest from converging.</summary>
    public Unknown Worst => unknowns.MaxBy(unknown => unknown.Error)!;

    /// <summary>False if the first sweep already gave something that is not a number.</summary>
    public bool IsFinite { get; private set; }

    /// <summary>Takes the present values as the first guess. False if the loop does not converge, or the step is too long.</summary>
    public bool Solve(Step step)
    {
        (this.step, before, sweeps) = (step, (step.ShortestLimit, step.Advice), 0);
        for (var i = 0; i < unknowns.Length; i++)
        {
            unknowns[i].Predict(step);
            firstGuesses[i] = unknowns[i].Guess;
        }

        Sweep(isFirst: true);
        IsFinite = double.IsFinite(all.Error);
        if (IsFinite && (BySecants(all) || (!step.IsTooLong && ByBrackets())))
        {
            foreach (var unknown in unknowns)
            {
                unknown.Remember(step);
            }

            return true;
        }

        // The next attempt must not start from wild values. Those that are not numbers stay if the run is to fail with them.
        if (IsFinite || step.IsInstant)
        {
            Restart();
        }

        return false;
    }

    private static bool IsStreamTemperature(Unknown unknown) => unknown.Signal is { IsStream: true, IsFlow: false };

    private bool BySecants(Broyden broyden)
    {
        for (var sweep = 0; broyden.Error > 1; sweep++)
        {
            // A limit that rests on the first guess may be wrong, so it is believed only if it is missed by far.
            if (broyden == all && step.IsTooLong && (sweep > 0 || 1.5 * step.ShortestLimit < step.Duration))
            {
                return false;
            }

            if (sweep == MostSecantSweeps || !double.IsFinite(broyden.Error))
            {
                broyden.Forget();
                return false;
            }

            // What was learned of the slopes serves the next step too, unless other streams flow then.
            if (sweep == 0 && (Flowing() != flowing || broyden != all))
            {
                flowing = Flowing();
                broyden.Forget();
            }

            broyden.Move();
            Sweep();
            if (broyden.Error > 1)
            {
                broyden.Learn();
            }
        }

        return true;
    }

    private long Flowing()
    {
        var pattern = 0L;
        foreach (var member in members)
        {
            pattern = (3 * pattern) + (member.IsIdle ? 0 : 1);
        }

        return pattern;
    }

    // The flows are held at their guesses throughout each sweep, so that the temperatures are those of one set of flows.
    private bool ByBrackets()
    {
        Restart();
        Array.ForEach(flows, flow => flow.IsHeld = true);
        Sweep();
        var round = 0;
        while (all.Error > 1 && round < MostRounds && SolveFirst(unknowns.Length))
        {
            round++;
        }

        foreach (var flow in flows)
        {
            flow.IsHeld = false;
            flow.Write(flow.Guess + flow.Residual);
        }

        return all.Error <= 1;
    }

    // Solves for this many unknowns, with the others held. False if one has no root.
    private bool SolveFirst(int count) => count == 0 || (count == temperatures.Count && BySecants(temperatures))
        || (SolveFirst(count - 1) && (unknowns[count - 1].Error <= 1 || Bracket(count - 1)));

    // Goes the way that the residual points, ever further, until its sign changes. Then Brent's method finds the root between.
    private bool Bracket(int index)
    {
        var (near, stride) = (unknowns[index].Guess, unknowns[index].Residual);
        unknowns[index].OpenBracket();
        for (var doublings = 0; doublings < MostDoublings && double.IsFinite(stride) && sweeps < MostSweeps; doublings++, stride *= 2)
        {
            var far = unknowns[index].IsFlow ? Math.Max(near + stride, 0) : near + stride;
            var residual = ResidualAt(index, far);
            if (residual * stride < 0)
            {
                Brent.TryFindRoot(residuals[index], Math.Min(near, far), Math.Max(near, far), 1e-15, 60, out _);
            }

            if (!(residual * stride > 0))
            {
                return double.IsFinite(residual);
            }

            near = far;
        }

        return false;
    }

    private double ResidualAt(int index, double guess)
    {
        unknowns[index].Guess = guess;
        Sweep();
        SolveFirst(index);
        unknowns[index].NarrowBracket(step);
        return unknowns[index].Error <= 1 ? 0 : unknowns[index].Residual;
    }

    private void Restart()
    {
        for (var i = 0; i < unknowns.Length; i++)
        {
            unknowns[i].Guess = firstGuesses[i];
            unknowns[i].Write(firstGuesses[i]);
        }
    }

    private void Sweep(bool isFirst = false)
    {
        sweeps++;
        (step.ShortestLimit, step.Advice) = before;
        foreach (var unknown in unknowns)
        {
            unknown.Write(unknown.Guess);
        }

        for (var i = 0; i < members.Length; i++)
        {
            members[i].Run(step, isFirst);
            foreach (var flow in flowsOfMembers[i])
            {
                if (flow.IsHeld)
                {
                    flow.Compare(step);
                    flow.Write(flow.Guess);
                }
            }
        }

        foreach (var unknown in unknowns)
        {
            if (!unknown.IsHeld)
            {
                unknown.Compare(step);
            }
        }
    }
}
