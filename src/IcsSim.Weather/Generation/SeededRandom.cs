namespace IcsSim.Weather;

/// <summary>Normal deviates whose sequence cannot change with the runtime.</summary>
internal sealed class SeededRandom(int seed)
{
    private readonly SplitMix source = new(seed);

    /// <summary>A standard normal deviate, by Box and Muller's transform.</summary>
    public double Normal() => Math.Sqrt(-2 * Math.Log(Uniform())) * Math.Cos(Math.Tau * Uniform());

    /// <summary>The next term of a first-order autoregressive series of unit variance.</summary>
    public double After(double previous, double correlation) =>
        (correlation * previous) + (Math.Sqrt(1 - (correlation * correlation)) * Normal());

    private double Uniform() => ((source.NextBits() >> 12) + 0.5) / (1UL << 52);
}
