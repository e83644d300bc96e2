using System.Runtime.CompilerServices;

namespace IcsSim;

/// <summary>
/// One number in a run's array of signals, by its address: a step reads and writes some hundred of them. The index is checked once,
/// here. The array never moves, and lives as long as any of its slots.
/// </summary>
internal readonly unsafe struct Slot
{
    [ThreadStatic]
    private static (double[]? Values, int Used) spare;

    private readonly double[] values;
    private readonly double* address;

    /// <param name="values">From <see cref="Allocate"/>.</param>
    /// <param name="index">The place in it.</param>
    public Slot(double[] values, int index)
    {
        this.values = values;
        address = (double*)Unsafe.AsPointer(ref this.values[index]);
    }

    public ref double Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref *address;
    }

    public static double[] Allocate(int count) => GC.AllocateArray<double>(count, pinned: true);

    /// <summary>A slot of its own, for a port that is not yet wired.</summary>
    public static Slot Detached()
    {
        if (spare.Values is null || spare.Used == spare.Values.Length)
        {
            spare = (Allocate(256), 0);
        }

        return new Slot(spare.Values, spare.Used++);
    }
}
