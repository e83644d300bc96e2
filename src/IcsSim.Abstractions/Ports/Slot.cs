namespace IcsSim;

/// <summary>One number in a run's array of signals.</summary>
internal readonly struct Slot(double[] values, int index)
{
    public ref double Value => ref values[index];

    /// <summary>A slot of its own, for a port that is not yet wired.</summary>
    public static Slot Detached() => new(new double[1], 0);
}
