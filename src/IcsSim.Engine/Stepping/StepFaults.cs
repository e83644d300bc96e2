namespace IcsSim.Engine;

/// <summary>The messages of a run that cannot go on. Each names the component and the time.</summary>
internal static class StepFaults
{
    public static SimulationException Diverged(Model model, Step step, LoopSolver solver)
    {
        var (loop, worst, signal) = (solver.Block, solver.Worst, solver.Worst.Signal);
        var residual = signal.Unit.IsTemperature
            ? $"{worst.Residual:G4} K"
            : $"{signal.Unit.FromSi(worst.Residual):G4} {signal.Unit}".TrimEnd();
        var names = loop.Operations.Where(operation => operation.Part is not null).Select(operation => $"'{operation.Name}'")
            .Distinct().Order(StringComparer.Ordinal);
        return Fault(model, step, $"The loop through {string.Join(", ", names)} does not converge",
            $"the residual of {signal.Name} is still {residual}. "
            + "Check that the loop has a solution; a jump, as by floor(), may leave it without one.");
    }

    public static InputException Backwards(Model model, Step step, Branch branch, double flow) => new(
        branch.Location,
        $"The flow in '{branch.Name}' would have to run backwards at {model.Clock.Describe(step.Start)}: the flow of "
        + $"{Continuity.Names(branch.Terms!, -1)} exceeds that of {Continuity.Names(branch.Terms!, 1)} by {flow * 3600:G4} kg/h. "
        + (branch.Terms!.Exists(term => term.Sign > 0 && term.Branch.Setters[0].Role is not (PassageRole.Pump or PassageRole.Tap))
            ? "A recirculation must also return to the cold inlet of its valve: use a mixing-valve, and a tee that feeds both its inlets."
            : "Keep the first at or below the second at all times, or turn the branch round."));

    public static SimulationException TooStiff(Model model, Step step, string name, double shortest) => Fault(
        model, step, $"'{name}' needs steps shorter than {shortest} s", "check that its size suits the flow and the heat that reach it.");

    // The first in the order of evaluation is the cause; the later ones only pass it on.
    public static SimulationException NotFinite(Model model, Step step)
    {
        var computed = model.Blocks.SelectMany(block => block.Operations).SelectMany(operation => operation.Writes)
            .Select(signal => signal.Slot).ToList();
        var given = model.Parts.Where(part => part.Instance is not Assessment).SelectMany(part => part.Outputs)
            .Select(output => output.Slot).Except(computed);
        var slot = given.Concat(computed).Concat(Enumerable.Range(0, model.Signals.Count))
            .FirstOrDefault(each => !double.IsFinite(model.Values[each]));
        return Fault(model, step, $"{model.Signals[slot].Name} is {(double.IsNaN(model.Values[slot]) ? "NaN (not a number)" : "infinite")}",
            "look for a division by zero, or a root or logarithm of a negative number.");
    }

    public static SimulationException Fault(Model model, Step step, string what, string detail, Exception? cause = null) =>
        new($"{what} at {model.Clock.Describe(step.Start)}: {detail}", cause);
}
