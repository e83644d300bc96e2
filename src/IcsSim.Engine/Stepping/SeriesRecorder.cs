namespace IcsSim.Engine;

/// <summary>Averages the chosen signals over each output interval and hands the rows on.</summary>
internal sealed class SeriesRecorder(Model model, IReadOnlyList<ISeriesSink> receivers)
{
    private readonly ISeriesSink[] sinks = [.. receivers];
    private readonly (Unit Unit, int Slot)[] columns =
        [.. model.Series.Columns.ConvertAll(each => (each.Column.Unit, each.Slot))];
    private readonly double[] row = new double[model.Series.Columns.Count];
    private readonly double interval = model.Series.Interval(model.Clock);
    private double start = model.Clock.Start;
    private long rows;

    /// <summary>When the present row ends.</summary>
    public double End => Math.Min(model.Clock.Start + ((rows + 1) * interval), model.Clock.End);

    public void Add(Step step)
    {
        for (var i = 0; i < columns.Length; i++)
        {
            row[i] += model.Values[columns[i].Slot] * step.Duration;
        }

        if (step.End < End)
        {
            return;
        }

        var duration = step.End - start;
        for (var i = 0; i < columns.Length; i++)
        {
            row[i] = columns[i].Unit.FromSi(row[i] / duration);
        }

        foreach (var sink in sinks)
        {
            sink.Add(start, duration, row);
        }

        Array.Clear(row);
        (start, rows) = (step.End, rows + 1);
    }
}
