namespace IcsSim.Testing;

/// <summary>Before each step, evaluates a component as a loop or a shortened step might, and then puts every signal back.</summary>
internal sealed class RepeatingProbe : Probe
{
    public const string Remedy = "Change state only in Commit, and set every output in every evaluation.";

    private const double Tolerance = 1e-7;
    private const int Remembered = 64;

    private readonly int[] inputs;

    // Only inputs that the run has had are tried, so all are ones that the component must take.
    private readonly List<double[]> history = [];
    private readonly Step trial = new();
    private int steps;

    public RepeatingProbe(Model model, Part target)
        : base(model, target, model.Clock.Step) => inputs = target.Instance is Assessment ? [] :
        [
            .. target.Inputs.Select(input => input.Source!.Slot),
            .. target.Passages.Where(passage => passage.Port.IsConnected).Select(passage => passage.Inlet),
            .. target.Passages.Where(passage => passage.Role is not (PassageRole.Pump or PassageRole.Tap))
                .Select(passage => passage.OutletFlow),
        ];

    public override void Propose(Step step)
    {
        if (history.Count == 0)
        {
            return;
        }

        var values = Model.Values;
        double[] before = [.. values];
        Evaluate(step, 1, history[^1]);
        double[] first = [.. values];
        Evaluate(step, 0.37, history[steps * 7 % Remembered % history.Count]);
        Evaluate(step, 0.81, history[history.Count / 2]);
        Evaluate(step, 1, history[^1]);
        for (var slot = 0; slot < Model.Signals.Count; slot++)
        {
            if (!first[slot].Equals(values[slot]) && !(Math.Abs(first[slot] - values[slot]) <= Tolerance * (Math.Abs(first[slot]) + 1e-3)))
            {
                var (name, unit) = (Model.Signals[slot].Name, Model.Signals[slot].Unit);
                throw Failure($"is not repeatable: in the step from {Model.Clock.Describe(step.Start)}, the same inputs give {name} as "
                    + $"{new Quantity(unit.FromSi(first[slot]), unit)} and then as "
                    + $"{new Quantity(unit.FromSi(values[slot]), unit)}. {Remedy}");
            }
        }

        before.CopyTo(values, 0);
        (Target.Instance as Controller)?.Propose(step);
    }

    public override void Commit(Step step)
    {
        base.Commit(step);
        history.Add(Array.ConvertAll(inputs, slot => Model.Values[slot]));
        history.RemoveRange(0, Math.Max(0, history.Count - Remembered));
        steps++;
    }

    private void Evaluate(Step step, double share, double[] given)
    {
        (trial.Start, trial.Duration, trial.ShortestLimit) = (step.Start, share * step.Duration, double.PositiveInfinity);
        trial.End = share == 1 ? step.End : trial.Start + trial.Duration;
        foreach (var (index, slot) in inputs.Index())
        {
            Model.Values[slot] = given[index];
        }

        if (Target.Instance is Controller controller)
        {
            controller.Propose(trial);
            controller.Revise(trial);
        }

        Target.Instance.Evaluate(trial);
        Target.Instance.Settle(trial);
        Target.Instance.Sense();
    }
}
