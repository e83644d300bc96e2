namespace IcsSim.Engine;

/// <summary>A checked and compiled deck. It holds the state of its components, so it runs once; compiling again is cheap.</summary>
public sealed class Simulation : IDisposable
{
    private bool started;

    internal Simulation(Model model) => Model = model;

    /// <summary>The run's calendar, span and step.</summary>
    public Clock Clock => Model.Clock;

    /// <summary>The columns of the time series that the deck's <c>output</c> section asks for.</summary>
    public IReadOnlyList<SeriesColumn> Columns => [.. Model.Series.Columns.Select(each => each.Column)];

    /// <summary>The full paths of the deck and of the files that it reads.</summary>
    public IReadOnlyCollection<string> InputFiles => Model.Notes.Files;

    /// <summary>What is doubtful so far; the run's result has these too.</summary>
    public IReadOnlyList<string> Warnings => [.. Model.Notes.Warnings.Distinct()];

    internal Model Model { get; }

    internal IStepWatcher? Watcher { get; set; }

    internal RunServices? Services { get; set; }

    /// <summary>Steps from start to end.</summary>
    /// <param name="sinks">Receivers of the time series; with none, nothing is recorded.</param>
    /// <param name="cancellation">Stops the run with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="SimulationException">
    /// A value became NaN, a loop diverged, a component failed or the ledger did not close.
    /// </exception>
    public RunResult Run(IReadOnlyList<ISeriesSink> sinks, CancellationToken cancellation = default) => Run(sinks, Clock.Day, cancellation);

    /// <summary>Releases what the components hold. A run does so by itself; this is for a simulation that is never run.</summary>
    public void Dispose()
    {
        started = true;
        foreach (var part in Model.Parts)
        {
            part.Release();
        }

        Services?.Dispose();
    }

    internal RunResult Run(IReadOnlyList<ISeriesSink> sinks, double ledgerPeriod, CancellationToken cancellation)
    {
        if (started)
        {
            throw new InvalidOperationException("A simulation runs once. Compile the deck again.");
        }

        started = true;
        try
        {
            return new Runner(Model, sinks, cancellation) { LedgerPeriod = ledgerPeriod, Watcher = Watcher }.Run();
        }
        finally
        {
            Dispose();
        }
    }
}
