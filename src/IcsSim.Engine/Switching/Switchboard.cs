namespace IcsSim.Engine;

/// <summary>All that switches in a plant: comparisons, the switches of components, and controllers that decide by trial.</summary>
internal sealed class Switchboard
{
    // In one step, for each switch or controller.
    private const int MostRevisions = 400;

    private readonly Model model;
    private readonly Activity activity;
    private readonly HeldComparison[] comparisons;
    private readonly Operation[] sensing;
    private readonly Operation[] proposals;
    private readonly Part[] controllers;

    // Comparisons come first: they have no memory, and may decide what a component's switch sees.
    private readonly Relay[] relays;

    public Switchboard(Model model, Activity activity)
    {
        (this.model, this.activity, comparisons) = (model, activity, [.. model.Comparisons]);
        var switching = model.Parts.Where(part => part.Switches.Count > 0).ToList();
        controllers = [.. model.Parts.Where(part => part.Instance is Controller)];
        (sensing, proposals) = (Operation.ForEach(switching, OperationKind.Sense), Operation.ForEach(controllers, OperationKind.Propose));
        Sensed =
        [
            .. comparisons.SelectMany(comparison => comparison.Compared(model.Signals)),
            .. switching.SelectMany(part => part.Inputs).Select(input => input.Source!),
        ];
        var readers = Operation.Index(model.Blocks.SelectMany(block => block.Operations), operation => operation.Reads);
        Passage[] PumpsOf(Part part) => FindPumps(part.Outputs.Select(output => model.Signals[output.Slot]), readers);
        relays =
        [
            .. comparisons.Select(comparison =>
                new Relay(comparison.State.Name, comparison.Switch, FindPumps([comparison.State], readers))),
            .. switching.SelectMany(part => part.Switches.Select(each => new Relay($"'{part.Name}'", each, PumpsOf(part)))),
        ];

        // A controller that answers with a share of the step has found that it cycles.
        foreach (var pump in controllers.SelectMany(PumpsOf))
        {
            pump.ChatteringSwitches++;
        }
    }

    public bool HasControllers => controllers.Length > 0;

    /// <summary>The signals whose values at the start of a step the switches need.</summary>
    public IReadOnlyList<Signal> Sensed { get; }

    /// <summary>Before the first trial of a step of some length.</summary>
    public void Propose(Step step)
    {
        foreach (var relay in relays)
        {
            relay.RestartSearch();
        }

        activity.Run(proposals, step);
    }

    /// <summary>Gives every switch its value, from the signals as they stand.</summary>
    public void Sense(Step step)
    {
        foreach (var comparison in comparisons)
        {
            comparison.Sense(model.Values);
        }

        activity.Run(sensing, step);
    }

    /// <summary>Takes the values that were last sensed as those at the start of the step.</summary>
    public void NoteStart()
    {
        foreach (var relay in relays)
        {
            relay.NoteStart();
        }
    }

    /// <summary>Throws the first switch that is due, since that may change what the others see. False if none is.</summary>
    public bool ThrowOne(double time)
    {
        foreach (var relay in relays)
        {
            if (relay.Update(time))
            {
                // Those that followed it on and off are not to slide with it.
                if (relay.IsSliding)
                {
                    Array.ForEach(relays, each => each.ForgetThrows());
                }

                return true;
            }
        }

        return false;
    }

    /// <summary>Lets controllers and switches judge an evaluated step. True if one changed, so that it must be tried again.</summary>
    /// <param name="step">The step.</param>
    /// <param name="revisions">How often that has happened already.</param>
    public bool Revise(Step step, int revisions)
    {
        var mayRevise = revisions < MostRevisions * (relays.Length + controllers.Length);
        foreach (var part in controllers)
        {
            if (activity.Ask(part, step, static (controller, step) => ((Controller)controller).Revise(step)))
            {
                return mayRevise ? true : throw activity.Failed(
                    part.Name, step, $"It revised its outputs {revisions} times in one step without accepting any.");
            }
        }

        var changed = false;
        foreach (var relay in relays)
        {
            changed |= mayRevise && relay.Revise(step);
        }

        return changed;
    }

    /// <summary>Refuses a step that goes past a crossing. If it stands, advises how long the next may be.</summary>
    public void Limit(Step step)
    {
        var next = double.PositiveInfinity;
        foreach (var relay in relays)
        {
            next = Math.Min(next, relay.Limit(step));
        }

        step.Advise(step.IsTooLong ? double.PositiveInfinity : next);
    }

    public void Commit(Step step)
    {
        foreach (var comparison in comparisons)
        {
            if (comparison.SpoilsInput(model.Values))
            {
                throw StepFaults.NotFinite(model, step);
            }
        }

        foreach (var relay in relays)
        {
            relay.Commit(step);
        }
    }

    public void Report(RunNotes notes, Clock clock) => Array.ForEach(relays, relay => relay.Report(notes, clock));

    // The pumps and valves' ports whose inputs follow from these signals, other than by way of a stream.
    private static Passage[] FindPumps(IEnumerable<Signal> signals, Dictionary<Signal, List<Operation>> readers)
    {
        var (reached, waiting) = (new HashSet<Operation>(), new Queue<Signal>(signals));
        while (waiting.TryDequeue(out var signal))
        {
            var written = readers.GetValueOrDefault(signal, []).Where(reached.Add).SelectMany(reader => reader.Writes);
            foreach (var next in written.Where(each => !each.IsStream))
            {
                waiting.Enqueue(next);
            }
        }

        var passages = reached.SelectMany(reader => reader.Part?.Passages ?? []);
        return [.. passages.Where(each => each.Role == PassageRole.Pump || each.Junction is not null).Select(each => each.Port)];
    }
}
