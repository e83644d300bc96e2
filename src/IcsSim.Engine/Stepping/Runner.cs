using System.Runtime.CompilerServices;

namespace IcsSim.Engine;

/// <summary>Takes a compiled deck from its start to its end.</summary>
internal sealed class Runner
{
    private readonly Model model;
    private readonly Clock clock;
    private readonly double[] values;
    private readonly Step step = new();
    private readonly StepSolver solver;
    private readonly SeriesRecorder? recorder;
    private readonly Timer? timers;
    private readonly Call? committing;
    private readonly Integrator integrator;
    private readonly CancellationToken cancellation;
    private int running = -1;
    private double nextAdvance;
    private double nextOnGrid;
    private double stepsOnGrid;

    public Runner(Model model, IReadOnlyList<ISeriesSink> sinks, CancellationToken cancellation)
    {
        (this.model, clock, values, this.cancellation) = (model, model.Clock, model.Values, cancellation);
        solver = new StepSolver(model, step);
        recorder = sinks.Count > 0 ? new SeriesRecorder(model, sinks) : null;
        timers = Timer.Of(Call.Of(model.Parts, part => part.Type.Advances));
        committing = Call.Of(model.Parts, part => part.Type.Commits);
        integrator = new Integrator(model);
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
                RunGuarded(time, end);
                var period = integrator.Conclude(end - time);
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
        return new RunResult(model, results, months, balance);
    }

    private void RunGuarded(double start, double end)
    {
        try
        {
            RunSteps(start, end);
        }
        catch (Exception exception) when ((running >= 0 ? model.Parts[running].Name : solver.Running) is { } name
            && exception is not (SimulationException or InputException or OperationCanceledException))
        {
            throw StepFaults.Fault(model, step, $"'{name}' failed", exception.Message, exception);
        }
    }

    private void RunSteps(double time, double end)
    {
        var step = this.step;
        for (; time < end; time = step.End)
        {
            cancellation.ThrowIfCancellationRequested();
            if (time >= nextAdvance)
            {
                Advance(time);
            }

            if (time >= nextOnGrid)
            {
                nextOnGrid = clock.Start + (++stepsOnGrid * clock.Step);
            }

            var boundary = Earlier(Earlier(nextOnGrid, end), nextAdvance);
            solver.Solve(time, recorder is null ? boundary : Earlier(boundary, recorder.End));
            integrator.Add(step);
            recorder?.Add(step);
            Watcher?.Add(step, values);
            for (var call = committing; call is not null; call = call.Next)
            {
                running = call.Index;
                call.Target.Commit(step);
            }

            running = -1;
        }
    }

    private static double Earlier(double a, double b) => double.MinNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Advance(double time)
    {
        step.Start = time;
        for (var timer = timers; timer is not null; timer = timer.Next)
        {
            if (time >= timer.Due)
            {
                running = timer.Index;
                timer.Due = timer.Target.Advance(time);
                if (!(timer.Due > time))
                {
                    throw new InvalidOperationException("Advance must return a later time than it is given.");
                }
            }
        }

        var next = double.PositiveInfinity;
        for (var timer = timers; timer is not null; timer = timer.Next)
        {
            next = Earlier(next, timer.Due);
        }

        (running, nextAdvance) = (-1, next);
    }

    private sealed class Timer(Call call)
    {
        public Component Target { get; } = call.Target;

        public int Index { get; } = call.Index;

        public Timer? Next { get; } = Of(call.Next);

        public double Due { get; set; }

        public static Timer? Of(Call? call) => call is null ? null : new Timer(call);
    }
}
