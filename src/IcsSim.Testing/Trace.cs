namespace IcsSim.Testing;

/// <summary>What a component did in a run: each of its signals, as means over equal intervals.</summary>
internal sealed class Trace
{
    // Below this, in SI units, a signal is rounding and has no size to measure a change against.
    private const double Negligible = 1e-9;

    private readonly Clock clock;
    private readonly bool isAssessment;
    private readonly List<Line> lines = [];

    public Trace(Model model, Part part, double interval)
    {
        (clock, Interval, isAssessment) = (model.Clock, interval, part.Instance is Assessment);
        foreach (var output in isAssessment ? [] : part.Outputs)
        {
            lines.Add(new Line($"{part.Name}.{output.Key}", output.Unit.IsTemperature, () => output.Port.Value));
        }

        foreach (var passage in part.Passages.Where(passage => passage.Port.IsConnected))
        {
            lines.Add(new Line($"the flow through {passage.Name}", false, () => passage.Port.Flow));
            lines.Add(new Line($"the heat that {passage.Name} gives to its stream", false, () => HeatToStream(passage, model.Values)));
        }
    }

    /// <summary>In s.</summary>
    public double Interval { get; }

    /// <summary>In W. A mixer's make-up water brings its own enthalpy.</summary>
    public static double HeatToStream(PartPassage passage, double[] values)
    {
        if (passage.EndsCircuit || passage.IsOfJunction || !passage.Port.IsConnected)
        {
            return 0;
        }

        var zero = values[passage.MakeUp < 0 ? passage.Inlet : passage.MakeUp];
        var (leaving, entering) =
            (values[passage.OutletFlow] * (values[passage.Outlet] - zero), values[passage.InletFlow] * (values[passage.Inlet] - zero));
        return Math.Abs(leaving - entering) <= 1e-12 * Math.Abs(entering) ? 0 : passage.Port.Fluid.SpecificHeat * (leaving - entering);
    }

    public void Add(Step step)
    {
        var index = (int)((step.Start + (step.Duration / 2) - clock.Start) / Interval);
        var length = Math.Min(Interval, clock.End - clock.Start - (index * Interval));
        foreach (var line in lines)
        {
            line.Means.AddRange(Enumerable.Repeat(0.0, index + 1 - line.Means.Count));
            line.Means[index] += line.Read() * step.Duration / length;
        }
    }

    /// <summary>An assessment has no signals, so the deck's results stand for it.</summary>
    public void Conclude(RunResult result)
    {
        foreach (var (name, value) in result.Results.Where(each => isAssessment && each.Key != ResultPlan.BalanceResidual))
        {
            lines.Add(new Line($"the result {name}", false, () => value.Si) { Means = { double.IsNaN(value.Si) ? 0 : value.Si } });
        }
    }

    /// <summary>The signal that differs most in another run; null if there is no signal.</summary>
    public Change? Compare(Trace other, HashSet<string> leftOut) =>
        lines.Zip(other.lines, Compare).Where(change => !leftOut.Contains(change.Name)).MaxBy(change => change.Share);

    private static Change Compare(Line own, Line other)
    {
        var size = own.IsTemperature ? Math.Max(own.Means.Max() - own.Means.Min(), 1) : own.Means.Concat(other.Means).Average(Math.Abs);
        return new Change(own.Name, own.Means.Zip(other.Means, (a, b) => Math.Abs(a - b)).Average() / Math.Max(size, Negligible));
    }

    internal sealed record Change(string Name, double Share)
    {
        public override string ToString() => $"{Name} by {100 * Share:G3} %";
    }

    private sealed record Line(string Name, bool IsTemperature, Func<double> Read)
    {
        public List<double> Means { get; } = [];
    }
}
