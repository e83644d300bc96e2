using System.Runtime.CompilerServices;

namespace IcsSim.Engine;

/// <summary>
/// Solves one step: runs the operations in order, iterates the loops, lets controllers revise, and shortens the step where asked.
/// </summary>
internal sealed class StepSolver
{
    private const double Leeway = 1.05;
    private const double ShortestStep = 1e-3;
    private const int MaxRevisions = 400;
    private const int MaxHalvings = 12;
    private const int MaxStoreSweeps = 4;

    private readonly Model model;
    private readonly Step step;
    private readonly Slot time;
    private readonly Operation[] operations;
    private readonly Stage? first;
    private readonly Call? controllers;
    private readonly int mostRevisions;
    private double limit = double.PositiveInfinity;
    private int revisions;

    // The index of an operation; or, from -2 down, of the part that proposes; or -1.
    private int running = -1;

    public StepSolver(Model model, Step step)
    {
        (this.model, this.step, time) = (model, step, new Slot(model.Values, SignalScope.TimeSlot));
        operations = [.. model.Blocks.SelectMany(block => block.Operations)];
        first = Stage.Of(model);
        controllers = Call.Of(model.Parts, part => part.Instance is Controller);
        mostRevisions = MaxRevisions * model.Parts.Count(part => part.Instance is Controller);
    }

    /// <summary>The component or expression that is being evaluated, for the message if it throws.</summary>
    public string? Running => running >= 0 ? operations[running].Name : running < -1 ? model.Parts[-2 - running].Name : null;

    /// <summary>Solves a step from <paramref name="start"/> that ends at or before <paramref name="boundary"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Solve(double start, double boundary)
    {
        for (var halvings = 0; Attempt(start, boundary) is { } troubled;)
        {
            Shorten(troubled, ref halvings);
        }

        (running, limit) = (-1, double.MaxNative(step.ShortestLimit, ShortestStep));
    }

    // Returns null if the step stands, or else the stage that found it too long or did not converge.
    private Stage? Attempt(double start, double boundary)
    {
        var (step, remaining) = (this.step, boundary - start);
        var end = remaining <= limit ? boundary : start + (remaining / Math.Ceiling(remaining / limit));
        (step.Start, step.End, step.Duration) = (start, end, end - start);
        time.Value = start + ((end - start) / 2);
        for (var call = controllers; call is not null; call = call.Next)
        {
            running = -2 - call.Index;
            Unsafe.As<Controller>(call.Target).Propose(step);
        }

        (step.ShortestLimit, revisions) = (double.PositiveInfinity, 0);
        for (var stage = first; stage is not null; stage = stage.Next)
        {
            while (stage.Controller is { } controller && Revises(controller, stage, step))
            {
                stage = stage.FirstAffected!;
                step.ShortestLimit = stage.LimitBefore;
            }

            stage.LimitBefore = step.ShortestLimit;
            if (stage.Loop is { } loop)
            {
                if (!Close(stage, loop, step) && (IsTooLong(step) || !Iterate(stage, loop.Solver)))
                {
                    return stage;
                }
            }
            else if (stage.Controller is null)
            {
                Run(stage.Calls, step);
            }

            if (IsTooLong(step))
            {
                return stage;
            }
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Revises(Controller controller, Stage stage, Step step)
    {
        (running, stage.LimitBefore) = (stage.Calls.Index, step.ShortestLimit);
        return controller.Revise(step) && (++revisions < mostRevisions ? true : throw Undecided(revisions));
    }

    // False if the loop has no store that can close it, or that store did not.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Close(Stage stage, Loop loop, Step step)
    {
        if (loop.HasBeenSwitched() || loop.IsCirculating)
        {
            Run(loop.Rehearsal, step);
        }

        return loop.Circuits is not null && (Sweep(stage, loop, step) || SweepAgain(stage, loop));
    }

    private bool SweepAgain(Stage stage, Loop loop)
    {
        for (var sweep = 1; sweep < MaxStoreSweeps && !IsTooLong(step); sweep++)
        {
            if (Sweep(stage, loop, step))
            {
                return true;
            }
        }

        for (var circuit = loop.Circuits; circuit is not null; circuit = circuit.Next)
        {
            circuit.ExpectNothing();
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Sweep(Stage stage, Loop loop, Step step)
    {
        loop.IsCirculating = false;
        for (var circuit = loop.Circuits; circuit is not null; circuit = circuit.Next)
        {
            loop.IsCirculating |= circuit.Expect();
        }

        step.ShortestLimit = stage.LimitBefore;
        Run(stage.Calls, step);
        var asExpected = true;
        for (var circuit = loop.Circuits; circuit is not null; circuit = circuit.Next)
        {
            asExpected &= circuit.IsAsExpected(step);
        }

        return asExpected;
    }

    private bool Iterate(Stage stage, LoopSolver solver)
    {
        solver.Begin();
        for (var sweep = 0; sweep < LoopSolver.MaxSweeps; sweep++)
        {
            step.ShortestLimit = stage.LimitBefore;
            Run(stage.Calls, step);
            if (solver.HasConverged())
            {
                return true;
            }

            if (IsTooLong(step))
            {
                return false;
            }

            if (!solver.Improve(sweep))
            {
                throw sweep < 3 ? StepFaults.NotFinite(model, step) : StepFaults.Diverged(model, step, stage.Block, solver.Worst);
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Run(Call? calls, Step step)
    {
        for (var call = calls; call is not null; call = call.Next)
        {
            running = call.Index;
            call.Target.Evaluate(step);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsTooLong(Step step) => step.ShortestLimit * Leeway < step.Duration;

    private void Shorten(Stage troubled, ref int halvings)
    {
        // A limit that comes from a wild guess in a loop must not shrink the step all at once.
        (running, limit) = (-1, IsTooLong(step) ? Math.Max(step.ShortestLimit, step.Duration / 32) : step.Duration / 2);
        if (!IsTooLong(step) && (++halvings > MaxHalvings || limit < ShortestStep))
        {
            throw StepFaults.Diverged(model, step, troubled.Block, troubled.Loop!.Solver.Worst);
        }

        if (limit < ShortestStep)
        {
            throw StepFaults.TooStiff(model, step, FindShortestLimit(), ShortestStep);
        }
    }

    private string FindShortestLimit() => operations.Index().Where(each => each.Item.Kind != OperationKind.Revise).MinBy(each =>
    {
        step.ShortestLimit = double.PositiveInfinity;
        Run(Call.Of(each.Item, each.Index, model.Values, null), step);
        return step.ShortestLimit;
    }).Item.Name;

    private static InvalidOperationException Undecided(int revisions) =>
        new($"It revised its outputs {revisions} times in one step without accepting any.");
}
