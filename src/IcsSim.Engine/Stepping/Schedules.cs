namespace IcsSim.Engine;

/// <summary>
/// The plant's evaluators. A loop that flows backwards is evaluated in the other order, so each combination of directions has its own,
/// made when it first occurs.
/// </summary>
internal sealed class Schedules
{
    private readonly Model model;
    private readonly Activity activity;
    private readonly IReadOnlyList<Signal> sensed;
    private readonly List<Schedule> known = [];
    private Schedule present;

    public Schedules(Model model, IReadOnlyList<Signal> sensed, Activity activity)
    {
        (this.model, this.sensed, this.activity) = (model, sensed, activity);
        present = Add(model.Blocks);
    }

    public Evaluator WholePlant => present.WholePlant;

    /// <summary>For the instant at the start of a step.</summary>
    public Evaluator AtStart => present.AtStart;

    public void Turn(BuoyantLoop loop)
    {
        loop.Turn(model.Values);
        foreach (var schedule in known)
        {
            if (Fits(schedule))
            {
                present = schedule;
                return;
            }
        }

        present = Add(Scheduler.Schedule(model.Operations, model.BuoyantLoops, model.Signals));
    }

    private bool Fits(Schedule schedule)
    {
        var fits = true;
        for (var i = 0; i < schedule.Reversed.Length; i++)
        {
            fits &= schedule.Reversed[i] == model.BuoyantLoops[i].IsReversed;
        }

        return fits;
    }

    private Schedule Add(IReadOnlyList<Block> blocks)
    {
        known.Add(new Schedule(
            Array.ConvertAll(model.BuoyantLoops, loop => loop.IsReversed),
            new Evaluator(blocks, model, activity),
            new Evaluator(Scheduler.NeededAtStart(blocks, model, sensed), model, activity)));
        return known[^1];
    }

    private sealed record Schedule(bool[] Reversed, Evaluator WholePlant, Evaluator AtStart);
}
