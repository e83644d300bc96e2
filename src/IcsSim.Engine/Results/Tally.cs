namespace IcsSim.Engine;

/// <summary>What a period adds up to: every signal's integral over time, and the extremes of those that results ask for.</summary>
internal sealed class Tally(int slots, int[] watched)
{
    public double[] Integrals { get; } = new double[slots];

    /// <summary>By position in the list of watched slots.</summary>
    public double[] Least { get; } = [.. watched.Select(_ => double.PositiveInfinity)];

    public double[] Greatest { get; } = [.. watched.Select(_ => double.NegativeInfinity)];

    public double Duration { get; set; }

    public void Watch(double[] values)
    {
        for (var i = 0; i < watched.Length; i++)
        {
            var value = values[watched[i]];
            Least[i] = value < Least[i] ? value : Least[i];
            Greatest[i] = value > Greatest[i] ? value : Greatest[i];
        }
    }

    /// <summary>Adds this period to a longer one, and starts afresh.</summary>
    public void MoveTo(Tally longer)
    {
        for (var i = 0; i < Integrals.Length; i++)
        {
            longer.Integrals[i] += Integrals[i];
        }

        for (var i = 0; i < watched.Length; i++)
        {
            (longer.Least[i], longer.Greatest[i]) = (Math.Min(longer.Least[i], Least[i]), Math.Max(longer.Greatest[i], Greatest[i]));
            (Least[i], Greatest[i]) = (double.PositiveInfinity, double.NegativeInfinity);
        }

        longer.Duration += Duration;
        Duration = 0;
        Array.Clear(Integrals);
    }
}
