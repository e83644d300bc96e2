namespace IcsSim.Engine;

/// <summary>A flow that is a sum of others, each with its sign. Components never see it below 0.</summary>
internal sealed class FlowSum(SignedFlow[] terms) : Formula
{
    // A share of the flows that are summed, below which what is left is rounding or a loop's residual.
    private const double Rounding = 1e-12;
    private const double Residual = 1e-7;

    public override IEnumerable<Signal> Reads(SignalTable signals) => terms.Select(term => signals[term.Branch.Flow]);

    public override double Evaluate(double[] values) => Add(values) is var (sum, size) && sum <= Rounding * size ? 0 : sum;

    /// <summary>The flow that would have to run the other way; 0 if none would.</summary>
    public double Backflow(double[] values) => Add(values) is var (sum, size) && sum < -Residual * size ? -sum : 0;

    private (double Sum, double Size) Add(double[] values)
    {
        double sum = 0, size = 0;
        foreach (var (branch, sign) in terms)
        {
            (sum, size) = (sum + (sign * values[branch.Flow]), size + Math.Abs(values[branch.Flow]));
        }

        return (sum, size);
    }
}

/// <summary>The temperature of streams that are mixed. Without any flow, it is their plain mean.</summary>
internal sealed class Mixture(Edge[] streams) : Formula
{
    public override IEnumerable<Signal> Reads(SignalTable signals) => streams is [var only]
        ? [signals[only.Temperature]]
        : streams.SelectMany(stream => new[] { signals[stream.Flow], signals[stream.Temperature] });

    public override double Evaluate(double[] values)
    {
        double flow = 0, weighted = 0, plain = 0;
        foreach (var stream in streams)
        {
            flow += values[stream.Flow];
            weighted += values[stream.Flow] * values[stream.Temperature];
            plain += values[stream.Temperature];
        }

        return flow > 0 && streams.Length > 1 ? weighted / flow : plain / streams.Length;
    }
}
