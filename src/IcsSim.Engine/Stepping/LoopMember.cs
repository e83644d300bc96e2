namespace IcsSim.Engine;

/// <summary>
/// An operation in a loop. While nothing flows through it, the rest of the loop cannot change its answer, so it sleeps after the first
/// sweep and repeats that answer.
/// </summary>
internal sealed class LoopMember(Operation operation, Block loop, double[] values, Activity activity)
{
    private readonly Operation[] call = [operation];
    private readonly int[]? flows = loop.FlowsThatWake(operation);
    private readonly (int Slot, double Value)[] tears =
        [.. operation.Writes.Intersect(loop.Tears.Select(tear => tear.Signal.Slot)).Select(slot => (slot, 0.0))];

    private (double Limit, double Advice) asked;

    public bool IsIdle { get; private set; }

    public bool Writes(Signal signal) => operation.Writes.Contains(signal.Slot);

    public void Run(Step step, bool isFirstSweep)
    {
        var wasIdle = IsIdle && !isFirstSweep;
        IsIdle = flows is not null;
        foreach (var flow in flows ?? [])
        {
            IsIdle &= values[flow] == 0;
        }

        if (!IsIdle)
        {
            activity.Run(call, step);
            return;
        }

        if (!wasIdle)
        {
            FindAnswer(step);
        }

        foreach (var (slot, value) in tears)
        {
            values[slot] = value;
        }

        step.Limit(asked.Limit);
        step.Advise(asked.Advice);
    }

    private void FindAnswer(Step step)
    {
        var others = (step.ShortestLimit, step.Advice);
        (step.ShortestLimit, step.Advice) = (double.PositiveInfinity, double.PositiveInfinity);
        activity.Run(call, step);
        (asked, (step.ShortestLimit, step.Advice)) = ((step.ShortestLimit, step.Advice), others);
        foreach (ref var tear in tears.AsSpan())
        {
            tear.Value = values[tear.Slot];
        }
    }
}
