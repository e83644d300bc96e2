using IcsSim.Learning.Columns;
using IcsSim.Learning.Regression;

namespace IcsSim.Learning.Models;

/// <summary>Counts the steps in which a model's inputs leave the ranges that it was fitted on.</summary>
internal sealed class RangeWatch(Variable[] inputs, Interval[] ranges)
{
    // A sensor's noise, or a true zero beside a least reading just above it, is not extrapolation.
    private const double Margin = 0.01;

    private readonly long[] counts = new long[inputs.Length];
    private readonly Interval[] reached = [.. ranges];

    public long Steps { get; private set; }

    public long StepsOutside { get; private set; }

    public bool IsOutside(ReadOnlySpan<double> row)
    {
        for (var at = 0; at < inputs.Length; at++)
        {
            if (IsOutside(at, row[inputs[at].Slot]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Counts one step, given as a row of the worksheet.</summary>
    public void Check(ReadOnlySpan<double> row)
    {
        var outside = false;
        for (var at = 0; at < inputs.Length; at++)
        {
            if (row[inputs[at].Slot] is var value && IsOutside(at, value))
            {
                (outside, reached[at]) = (true, new Interval(Math.Min(reached[at].Min, value), Math.Max(reached[at].Max, value)));
                counts[at]++;
            }
        }

        Steps++;
        StepsOutside += outside ? 1 : 0;
    }

    /// <summary>What to tell the user; null if every step was inside.</summary>
    public string? Warning() => StepsOutside == 0 ? null
        : $"The model extrapolates in {StepsOutside} of {Steps} steps ({100.0 * StepsOutside / Steps:0.##} %): "
        + string.Join("; ", Enumerable.Range(0, inputs.Length).Where(at => counts[at] > 0).Select(Describe)) + ".";

    /// <summary>Tells the user of a run, whether it stayed inside or not.</summary>
    public void Report(ComponentContext context)
    {
        if (Warning() is { } warning)
        {
            context.Warn(warning);
        }
        else
        {
            context.Note($"The model stayed within its ranges in all {Steps} of its steps.");
        }
    }

    private bool IsOutside(int at, double value) =>
        value < ranges[at].Min - (Margin * ranges[at].Width) || value > ranges[at].Max + (Margin * ranges[at].Width);

    private string Describe(int at)
    {
        var (input, range) = (inputs[at], ranges[at]);
        var extremes = new[] { reached[at].Min, reached[at].Max }.Where(value => IsOutside(at, value)).Select(input.Show);
        return $"{input.Name} leaves its range of {input.Show(range.Min)} to {input.Show(range.Max)} in {counts[at]}, "
            + $"reaching {string.Join(" and ", extremes)}";
    }
}
