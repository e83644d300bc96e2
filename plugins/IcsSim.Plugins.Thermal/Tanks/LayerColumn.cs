using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IcsSim.Plugins.Thermal;

/// <summary>
/// A number for each layer of a tank, from the top, read one by one or four at once. Beyond the lid and the floor lie zeros.
/// It lies within its owner and has room for the largest tank, so a layer is reached without a pointer or a check of bounds.
/// </summary>
internal struct LayerColumn
{
    public const int MaxLayers = 200;

    /// <summary>The layers in one <see cref="Lanes"/>.</summary>
    public const int Width = 4;

    private Cells cells;

    [UnscopedRef]
    public ref double this[nint layer]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref Unsafe.Add(ref Unsafe.As<Cells, double>(ref cells), Width), layer);
    }

    /// <summary>This layer and the three below it.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Lanes Four(nint layer) => ref Unsafe.As<double, Lanes>(ref this[layer]);

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Layers(nint count) => MemoryMarshal.CreateSpan(ref this[0], (int)count);

    public double Sum(nint count)
    {
        var sum = Lanes.Zero;
        for (nint i = 0; i < count; i += Width)
        {
            sum += Four(i);
        }

        return Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Lanes lanes) => Vector128.Sum(lanes.GetLower() + lanes.GetUpper());

    [InlineArray(MaxLayers + (2 * Width))]
    private struct Cells
    {
        private double first;
    }
}
