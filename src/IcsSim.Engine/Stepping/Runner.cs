namespace IcsSim.Engine;

/// <summary>Takes a compiled deck from its start to its end.</summary>
internal sealed class Runner
{
    private readonly Model model;
    private readonly Clock clock;
    private readonly double[] values;
    private readonly Step step;
    private readonly Activity activity;
    private readonly Switchboard switches;
    private readonly StepSolver solver;
    private readonly SeriesRecorder? recorder;
    private readonly ClockEvents events;
    private readonly Part[] advancing;
    private readonly double[] due;
    private readonly Operation[] committing;
    private readonly Accumulator accumulator;
    private readonly CancellationToken cancellation;
    private double nextAdvance;
    private double nextOnGrid;
    private double stepsOnGrid;

    public Runner(Model model, IReadOnlyList<ISeriesSink> sinks, CancellationToken cancellation)
    {
        (this.model, clock, values, this.cancellation) = (model, model.Clock, model.Values, cancellation);
        (step, activity) = (new Step { Coarseness = Math.Cbrt(clock.Step / 3600) }, new Activity(model));
        switches = new Switchboard(model, activity);
        (solver, accumulator) = (new StepSolver(model, step, switches, activity), new Accumulator(model));
        (recorder, events) = (sinks.Count > 0 ? new SeriesRecorder(model, sinks) : null, new ClockEvents(model.ClockJumps, clock));
        advancing = [.. model.Parts.Where(part => part.Type.Advances)];
        committing = Operation.ForEach(model.Parts.Where(part => part.Type.Commits), OperationKind.Commit);
        due = new double[advancing.Length];
    }

    /// <summary>How often the ledger is closed, in seconds; it divides a day.</summary>
    public double LedgerPeriod { get; init; } = Clock.Day;

    public IStepWatcher? Watcher { get; init; }

    public RunResult Run()
    {
        var (month, whole) = (model.Results.CreateTally(values.Length), model.Results.CreateTally(values.Length));
        var months = new List<MonthResult>();
        model.Ledger.Open();
        for (var time = clock.Start; time < clock.End
            && (model.Results.SumsSignals || model.Parts.Any(part => part.Instance is not Assessment));)
        {
            var (monthStart, monthEnd) = (time, Math.Min(clock.NextMonth(time), clock.End));
            while (time < monthEnd)
            {
                var end = Math.Min((Math.Floor(time / LedgerPeriod) + 1) * LedgerPeriod, monthEnd);
                RunSteps(time, end);
                var period = accumulator.Conclude(end - time);
                model.Ledger.Close(period.Integrals, time);
                period.MoveTo(month);
                time = end;
            }

            months.Add(new MonthResult(clock.ToDate(monthStart), model.Results.Evaluate(month, values, wholeRun: false)));
            month.MoveTo(whole);
        }

        return Conclude(whole, months);
    }

    private RunResult Conclude(Tally whole, List<MonthResult> months)
    {
        var balance = model.Ledger.Conclude(clock, model.Notes);
        switches.Report(model.Notes, clock);
        foreach (var part in model.Parts.Where(part => part.Instance is not Assessment))
        {
            part.Call(part.Instance.Finish);
        }

        whole.Duration = clock.End - clock.Start;
        var results = model.Results.Evaluate(whole, values, wholeRun: true);
        foreach (var part in model.Parts.Where(part => part.Instance is Assessment))
        {
            part.Call(part.Instance.Finish);
        }

        if (results.Keys.Where(name => double.IsNaN(results[name].Value)).ToList() is [_, ..] undefined)
        {
            model.Notes.Warnings.Add($"These results have no value for this run: {string.Join(", ", undefined)}.");
        }

        results[ResultPlan.BalanceResidual] = new Quantity(balance.Residual, Unit.None);
        return new RunResult(model, results, months, balance) { Work = (activity.Steps, activity.Trials, activity.Calls) };
    }

    private void RunSteps(double time, double end)
    {
        for (; time < end; time = step.End)
        {
            cancellation.ThrowIfCancellationRequested();
            var isEvent = time >= nextAdvance;
            if (isEvent)
            {
                Advance(time);
            }

            if (time >= nextOnGrid)
            {
                nextOnGrid = clock.Start + (++stepsOnGrid * clock.Step);
            }
            else if (isEvent)
            {
                // Such as the end of a draw. What changes on the grid, as the weather does, seldom changes the pace.
                solver.ForgetLength();
            }

            solver.Solve(time, Math.Min(Math.Min(nextOnGrid, nextAdvance), Math.Min(end, recorder?.End ?? end)));
            activity.Steps++;
            accumulator.Add(step);
            recorder?.Add(step);
            Watcher?.Add(step, values);
            switches.Commit(step);
            activity.Run(committing, step);
        }
    }

    private void Advance(double time)
    {
        (step.Start, nextAdvance) = (time, events.After(time));
        for (var i = 0; i < advancing.Length; i++)
        {
            if (time >= due[i])
            {
                due[i] = activity.Ask(advancing[i], step, static (component, step) =>
                    component.Advance(step.Start) is var next && next > step.Start ? next
                        : throw new InvalidOperationException("Advance must return a later time than it is given."));
            }

            nextAdvance = Math.Min(nextAdvance, due[i]);
        }
    }
}
