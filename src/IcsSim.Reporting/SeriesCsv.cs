namespace IcsSim.Reporting;

/// <summary>Streams a run's time series as CSV: the start of each interval, then its means, with the units in the header.</summary>
public sealed class SeriesCsv : ISeriesSink
{
    private readonly CsvWriter csv;
    private readonly Clock clock;

    /// <summary>Writes the header. The caller owns the writer.</summary>
    public SeriesCsv(Simulation simulation, TextWriter writer)
    {
        (csv, clock) = (new CsvWriter(writer), simulation.Clock);
        csv.WriteRow(simulation.Columns.Select(column => CsvWriter.Heading(column.Name, column.Unit)).Prepend("time"));
    }

    /// <inheritdoc/>
    public void Add(double start, double duration, ReadOnlySpan<double> values)
    {
        csv.Write(clock.ToDate(start));
        foreach (var value in values)
        {
            csv.Write(value, SevenDigits.Format);
        }

        csv.EndRow();
    }
}
