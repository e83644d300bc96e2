namespace IcsSim.Engine;

/// <summary>Checks the signals of each step that stands, and sums them over time.</summary>
internal sealed class Accumulator
{
    private const double RangeSlack = 1e-9;

    private readonly Model model;
    private readonly double[] values;
    private readonly Tally tally;
    private readonly Ledger.Stream[] streams;
    private readonly Difference[] differences;
    private readonly Bound[] bounds;

    public Accumulator(Model model)
    {
        (this.model, values, tally) = (model, model.Values, model.Results.CreateTally(model.Values.Length));
        (streams, differences, bounds) = ([.. model.Ledger.Streams], [.. model.Differences], [.. Bounds(model)]);
    }

    public void Add(Step step)
    {
        var (integrals, duration, sum) = (tally.Integrals, step.Duration, 0.0);
        foreach (var (flow, temperature, product) in streams)
        {
            values[product] = values[flow] * values[temperature];
        }

        for (var slot = 0; slot < values.Length; slot++)
        {
            integrals[slot] += values[slot] * duration;
            sum += values[slot];
        }

        if (!double.IsFinite(sum) && !Array.TrueForAll(values, double.IsFinite))
        {
            throw StepFaults.NotFinite(model, step);
        }

        CheckRanges(step);
        tally.Watch(values);
    }

    /// <summary>The sums over a period that has just ended. The caller empties them.</summary>
    public Tally Conclude(double duration)
    {
        tally.Duration = duration;
        return tally;
    }

    private static IEnumerable<Bound> Bounds(Model model) =>
        from part in model.Parts
        where part.Instance is not Assessment
        from input in part.Inputs
        let declaration = input.Declaration!
        where input is { Declaration.HasRange: true, Node: { } node } && Literal.IsExpression(node)
        let limits = declaration.Limits
        select new Bound(
            input.Source!.Slot, limits.Least - RangeSlack, limits.Greatest + RangeSlack, $"{part.Name}.{input.Key}", declaration);

    private void CheckRanges(Step step)
    {
        foreach (var bound in bounds)
        {
            if (values[bound.Slot] is var value && (value < bound.Least || value > bound.Greatest))
            {
                throw StepFaults.Fault(model, step, $"{bound.Name} left its range", $"it {bound.Declaration.RangeFault(value)}");
            }
        }

        foreach (var (flow, _, _) in streams)
        {
            if (values[flow] < -RangeSlack)
            {
                throw StepFaults.Fault(model, step, $"{model.Signals[flow].Name} left its range", "it cannot be negative.");
            }
        }

        foreach (var difference in differences)
        {
            if (difference.Flow.Backflow(values) is > 0 and var backflow)
            {
                throw StepFaults.Backwards(model, step, difference.Branch, backflow);
            }
        }
    }

    private sealed record Bound(int Slot, double Least, double Greatest, string Name, SettingDeclaration Declaration);
}
