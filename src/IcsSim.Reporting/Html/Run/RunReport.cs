namespace IcsSim.Reporting;

/// <summary>
/// A run's <c>report.html</c>. Make it before the run, give it to the run as a sink, and write it afterwards. Its memory and its size
/// have a bound that holds for any length of run.
/// </summary>
public sealed class RunReport : ISeriesSink
{
    private readonly Simulation simulation;
    private readonly SeriesEnvelope series;
    private readonly StoreProfile? store;

    /// <summary>Prepares to follow a simulation that has not run yet.</summary>
    public RunReport(Simulation simulation)
    {
        (this.simulation, series) = (simulation, new SeriesEnvelope(simulation));
        simulation.Watcher = store = StoreProfile.ByDay(simulation.Model);
    }

    /// <summary>The run's numerical error, if it is to be shown. Set it before writing.</summary>
    public Verification? Verification { get; set; }

    /// <inheritdoc/>
    public void Add(double start, double duration, ReadOnlySpan<double> values) => series.Add(values);

    /// <summary>Writes the page, in UTF-8. The caller owns the stream.</summary>
    public void Write(RunResult result, Stream stream)
    {
        var model = simulation.Model;
        var page = DeckBlocks.Page("Simulation", model.Deck, result.Warnings);
        page.Section("Results");
        page.Answer(DeckBlocks.Figures(model.Deck, result.Results));
        page.Warnings([.. result.Warnings, .. Verification?.Warnings ?? []]);
        Verification?.AddTo(page, model.Clock);
        page.Section("Inputs");
        page.Parameters(model.Deck, []);
        page.Sources([DeckBlocks.Period(model), .. DeckBlocks.Notes(result.Notes)], simulation.InputFiles);
        page.Section("Plant");
        PlantDiagram.AddTo(page, model);
        page.Section("By month");
        MonthlyCharts.AddTo(page, result.Months);
        page.Section("Energy balance");
        HeatFlows.AddTo(page, model, result.Balance);
        page.Section("Through time");
        store?.AddTo(page);
        series.AddTo(page, result.Months);
        page.Components(model);
        page.WriteTo(stream);
    }
}
