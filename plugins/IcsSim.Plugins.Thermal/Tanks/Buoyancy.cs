using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IcsSim.Plugins.Thermal;

/// <summary>Warm water under colder water rises at once.</summary>
internal static class Buoyancy
{
    /// <summary>Mixes equal layers, numbered from the top, until none is warmer than the one above. Their sum is kept.</summary>
    public static void Mix(Span<double> layers)
    {
        // It runs several times a step, so it spares the checks of bounds: both indices stay within 0 and the count.
        ref var top = ref MemoryMarshal.GetReference(layers);
        var (count, above) = ((nint)layers.Length, double.PositiveInfinity);
        for (nint next = 0; next < count;)
        {
            var layer = Unsafe.Add(ref top, next++);
            if (!(layer > above))
            {
                above = layer;
                continue;
            }

            // The mixed layers are those from first up to next. They grow downwards, then upwards, until neither end is inverted.
            var first = next - 2;
            double sum = above + layer, size = 2;
            while (true)
            {
                for (; next < count && Unsafe.Add(ref top, next) * size > sum; size++)
                {
                    sum += Unsafe.Add(ref top, next++);
                }

                if (first == 0 || !(Unsafe.Add(ref top, first - 1) * size < sum))
                {
                    break;
                }

                sum += Unsafe.Add(ref top, --first);
                size++;
            }

            above = sum / size;
            do
            {
                Unsafe.Add(ref top, first) = above;
            }
            while (++first < next);
        }
    }

    /// <summary>Lets the heat above a temperature out of layers that hold no inversion. Returns the sum of their falls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Relieve(Span<double> layers, double ceiling)
    {
        var excess = 0.0;
        for (var i = 0; i < layers.Length && layers[i] > ceiling; i++)
        {
            excess += layers[i] - ceiling;
            layers[i] = ceiling;
        }

        return excess;
    }
}
