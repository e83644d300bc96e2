namespace IcsSim.Engine;

/// <summary>
/// An operation in a loop. While nothing flows through it, the rest of the loop cannot change its answer, so it sleeps after the first
/// sweep and repeats that answer.
/// </summary>
internal sealed class LoopMember(Operation operation, Block loop, double[] values, Activity activity)
{
    private readonly Operation[] call = [operation];
    private readonly Passage[] passages = loop.WaysInto(operation);
    private readonly Signal[] tears = [.. loop.Tears.Select(tear => tear.Signal).Where(operation.Writes.Contains)];
    private readonly double[] answers = new double[operation.Writes.Count];
    private (double Limit, double Advice) asked;

    public bool IsIdle { get; private set; }

    public void Run(Step step, bool isFirstSweep)
    {
        var wasIdle = IsIdle && !isFirstSweep;
        IsIdle = passages.Length > 0;
        foreach (var passage in passages)
        {
            IsIdle &= passage.Flow == 0;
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

        for (var i = 0; i < tears.Length; i++)
        {
            values[tears[i].Slot] = answers[i];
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
        for (var i = 0; i < tears.Length; i++)
        {
            answers[i] = values[tears[i].Slot];
        }
    }
}
