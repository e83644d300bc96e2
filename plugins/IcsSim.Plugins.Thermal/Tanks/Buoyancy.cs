namespace IcsSim.Plugins.Thermal;

/// <summary>Warm water under colder water rises at once.</summary>
internal static class Buoyancy
{
    /// <summary>Mixes equal layers, numbered from the top, until none is warmer than the one above. Their sum is kept.</summary>
    public static void Mix(Span<double> layers)
    {
        for (var last = 1; last < layers.Length; last++)
        {
            // The mixed zone grows upwards and downwards until neither of its ends is inverted.
            var (first, sum, size) = (last, layers[last], 1);
            while (first > 0 && layers[first - 1] * size < sum)
            {
                (sum, size) = (sum + layers[--first], size + 1);
                while (last + 1 < layers.Length && layers[last + 1] * size > sum)
                {
                    (sum, size) = (sum + layers[++last], size + 1);
                }
            }

            if (size > 1)
            {
                layers.Slice(first, size).Fill(sum / size);
            }
        }
    }
}
