using IcsSim.Learning.Models;
using IcsSim.Learning.Storage;

namespace IcsSim.Learning.Serving;

/// <summary>Steps an LR storage model through time.</summary>
internal sealed class StorageRun(StoragePredictor predictor, double step, int width) : IModelRun
{
    private readonly PumpHistory history = new(predictor.Roles.Timing, step);
    private readonly RangeWatch? ranges = predictor.Ranges is null ? null : new RangeWatch(predictor.Roles.Continuous, predictor.Ranges);
    private readonly double[] row = new double[width];
    private double start;
    private double end;
    private bool running;

    public ReadOnlySpan<double> Outputs => new(in end);

    public bool IsExtrapolating => ranges?.IsOutside(row) == true;

    public double this[ModelColumn state] => end;

    public void Prime(ReadOnlySpan<double> drivers, ReadOnlySpan<double> states, DateTime time) => start = states[0];

    // Of the last step, the law remembers only the temperature.
    public void Correct(ModelColumn column, double value) => start = column.Name == predictor.Roles.Temperature.Name ? value : start;

    public void Predict(ReadOnlySpan<double> drivers, DateTime time)
    {
        var roles = predictor.Roles;
        var (inlet, load) = (drivers[0], roles.Load is null ? 0 : drivers[2]);
        (row[roles.Temperature.Slot], row[roles.Inlet.Slot], running) = (start, inlet, drivers[1] > 0);
        if (roles.Load is not null)
        {
            row[roles.Load.Slot] = load;
        }

        var @case = history.CaseOf(running, time.AddSeconds(step / 2).TimeOfDay.TotalSeconds);
        end = predictor.Law.Next(start, new StorageDrive(@case, running, inlet, load));
    }

    public void Accept()
    {
        ranges?.Check(row);
        history.Add(running);
        start = end;
    }

    public void Report(ComponentContext context)
    {
        if (ranges is null)
        {
            context.Note("The model gives no training ranges, so extrapolation cannot be counted.");
        }

        ranges?.Report(context);
    }
}
