namespace IcsSim.Engine;

/// <summary>How an attempt at a step came out.</summary>
internal enum Outcome
{
    Stands,
    TooLong,
    Diverged,
}

/// <summary>Evaluates the plant, or a part of it, over an interval: runs the blocks in order, and solves those that are loops.</summary>
internal sealed class Evaluator(IEnumerable<Block> blocks, Model model, Activity activity)
{
    private readonly Stage[] stages =
        [.. blocks.Select(block =>
            new Stage([.. block.Operations], block.Tears.Count > 0 ? new LoopSolver(block, model, activity) : null))];

    /// <summary>The loop that last failed to converge.</summary>
    public LoopSolver? Diverged { get; private set; }

    /// <summary>An instant always stands: a loop that fails there may be mended by a switch, and else fails again in the step.</summary>
    public Outcome Run(Step step)
    {
        (step.ShortestLimit, step.Advice) = (double.PositiveInfinity, double.PositiveInfinity);
        foreach (var (operations, solver) in stages)
        {
            if (solver is null)
            {
                activity.Run(operations, step);
            }
            else if (!solver.Solve(step) && !step.IsInstant && !step.IsTooLong)
            {
                Diverged = solver;
                return Outcome.Diverged;
            }

            if (step.IsTooLong)
            {
                return Outcome.TooLong;
            }
        }

        return Outcome.Stands;
    }

    private sealed record Stage(Operation[] Operations, LoopSolver? Solver);
}
