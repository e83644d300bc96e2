namespace IcsSim.Engine;

/// <summary>
/// Solves one step. It finds the signals at the step's start and throws the switches that are due there. Then it tries a length, and
/// tries again while a switch changes its state or the step proves too long.
/// </summary>
internal sealed class StepSolver
{
    private const double ShortestStep = 1e-3;
    private const int MostHalvings = 12;

    private readonly Model model;
    private readonly Activity activity;
    private readonly Step step;
    private readonly Step instant = new() { IsInstant = true, Duration = Step.Instant };
    private readonly Switchboard switches;
    private readonly Schedules schedules;
    private double longest = double.PositiveInfinity;

    public StepSolver(Model model, Step step, Switchboard switches, Activity activity)
    {
        (this.model, this.step, this.switches, this.activity) = (model, step, switches, activity);
        schedules = new Schedules(model, switches.Sensed, activity);
    }

    /// <summary>Solves a step from <paramref name="start"/> that ends at or before <paramref name="boundary"/>.</summary>
    public void Solve(double start, double boundary)
    {
        Plan(start, boundary);
        do
        {
            FindStartValues();
        }
        while (switches.ThrowOne(start));

        ChooseDirections();
        for (var halvings = 0; Try() is not Outcome.Stands and var outcome; Plan(start, boundary))
        {
            Shorten(outcome, ref halvings);
        }

        longest = Math.Max(Math.Min(step.ShortestLimit, step.Advice), ShortestStep);
    }

    /// <summary>For when the last step is no guide to the length of the next.</summary>
    public void ForgetLength() => longest = double.PositiveInfinity;

    private void Plan(double start, double boundary)
    {
        var end = boundary - start < longest + 1e-6 ? boundary : start + longest;
        (step.Start, step.End, step.Duration) = (start, end, end - start);
        switches.Propose(step);
    }

    // These values are also the first guess for the step's loops.
    private void FindStartValues()
    {
        (instant.Start, instant.End) = (step.Start, step.Start + Step.Instant);
        model.Values[SignalScope.TimeSlot] = step.Start + ClockEvents.Resolution;
        schedules.AtStart.Run(instant);
        switches.Sense(instant);
        switches.NoteStart();
        model.Values.CopyTo(model.StartValues, 0);
    }

    // A buoyant loop whose head is against it turns round. If it would flow neither way, it waits facing forwards.
    private void ChooseDirections()
    {
        foreach (var loop in model.BuoyantLoops)
        {
            for (var mayTurn = loop.CanReverse; mayTurn && loop.IsOpposed; mayTurn = loop.IsReversed)
            {
                schedules.Turn(loop);
                FindStartValues();
            }
        }
    }

    // Evaluates the step until the switches agree with it.
    private Outcome Try()
    {
        for (var revisions = 0; ; revisions++)
        {
            if (revisions > 0 || switches.HasControllers)
            {
                FindStartValues();
            }

            model.Values[SignalScope.TimeSlot] = (step.Start + step.End) / 2;
            activity.Trials++;
            if (schedules.WholePlant.Run(step) is not Outcome.Stands and var outcome)
            {
                return outcome;
            }

            switches.Sense(step);
            if (!switches.Revise(step, revisions))
            {
                foreach (var loop in model.BuoyantLoops)
                {
                    loop.Limit(step);
                }

                switches.Limit(step);
                return step.IsTooLong ? Outcome.TooLong : Outcome.Stands;
            }
        }
    }

    private void Shorten(Outcome outcome, ref int halvings)
    {
        var diverged = outcome == Outcome.Diverged ? schedules.WholePlant.Diverged : null;

        // A limit that comes from a wild guess in a loop must not shrink the step all at once.
        longest = diverged is null ? Math.Max(Math.Min(step.ShortestLimit, step.Advice), step.Duration / 32) : step.Duration / 2;
        if (diverged is not null && (++halvings > MostHalvings || longest < ShortestStep || !diverged.IsFinite))
        {
            throw diverged.IsFinite ? StepFaults.Diverged(model, step, diverged) : StepFaults.NotFinite(model, step);
        }

        if (longest < ShortestStep)
        {
            var stiffest = model.Blocks.SelectMany(block => block.Operations).MinBy(operation =>
            {
                step.ShortestLimit = double.PositiveInfinity;
                activity.Run([operation], step);
                return step.ShortestLimit;
            });
            throw StepFaults.TooStiff(model, step, stiffest!.Name, ShortestStep);
        }
    }
}
