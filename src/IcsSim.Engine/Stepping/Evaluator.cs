namespace IcsSim.Engine;

/// <summary>Evaluates the plant, or a part of it, over an interval: runs the blocks in order, and solves those that are loops.</summary>
internal sealed class Evaluator(IEnumerable<Block> blocks, Model model, Activity activity)
{
    private readonly Stage[] stages =
        [.. blocks.Select(block => new Stage([.. block.Operations], block.Tears.Count > 0 ? new LoopSolver(block, model, activity) : null))];

    /// <summary>Returns a loop that did not converge, if there is one. It stops early if the step is too long.</summary>
    public LoopSolver? Run(Step step)
    {
        (step.ShortestLimit, step.Advice) = (double.PositiveInfinity, double.PositiveInfinity);
        foreach (var (operations, solver) in stages)
        {
            if (solver is null)
            {
                activity.Run(operations, step);
            }
            else if (!solver.Solve(step) && !step.IsInstant)
            {
                return step.IsTooLong ? null : solver;
            }

            if (step.IsTooLong)
            {
                break;
            }
        }

        return null;
    }

    private sealed record Stage(Operation[] Operations, LoopSolver? Solver);
}
