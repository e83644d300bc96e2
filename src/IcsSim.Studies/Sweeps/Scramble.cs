namespace IcsSim.Studies;

/// <summary>A hash that cannot change with the runtime.</summary>
internal static class Scramble
{
    public static ulong Of(ulong state, ulong value) => Mix(Mix(state) + value);

    private static ulong Mix(ulong bits) => new SplitMix((long)bits).NextBits();
}
