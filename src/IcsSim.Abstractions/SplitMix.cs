namespace IcsSim;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood). Unlike <see cref="Random"/>, its sequence is fixed for ever, and neighbouring seeds are unrelated.
/// </summary>
public sealed class SplitMix(long seed)
{
    private ulong state = (ulong)seed;

    /// <summary>64 random bits.</summary>
    public ulong NextBits()
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>Uniform from 0 up to, but never, 1.</summary>
    public double Next() => (NextBits() >> 11) / (double)(1UL << 53);
}
