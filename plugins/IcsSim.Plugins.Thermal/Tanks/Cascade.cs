using System.Runtime.CompilerServices;

namespace IcsSim.Plugins.Thermal;

/// <summary>
/// Solves x[i] = b[i] + a[i] x[i - 1] for four layers at once, as a prefix sum: first within each pair, then from the upper pair to the
/// lower. What arrives from above reaches each layer through the product of the weights on its way.
/// </summary>
internal struct Cascade
{
    private LayerColumn withinPair;
    private LayerColumn acrossPairs;
    private LayerColumn ofArriving;

    /// <summary>Takes the weights a of the four layers from <paramref name="first"/> down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prepare(nint first, Lanes weights)
    {
        var (second, lower) = (Vector256.Create(0, -1, 0, -1).AsDouble(), Vector256.Create(0, 0, -1, -1).AsDouble());
        var products = Vector256.ConditionalSelect(second, weights * FirstOfPair(weights), weights);
        withinPair.Four(first) = weights & second;
        acrossPairs.Four(first) = products & lower;
        ofArriving.Four(first) = Vector256.ConditionalSelect(lower, products * Second(products), products);
    }

    /// <summary>The x of four layers, from their b and the x of the layer above them in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Solve(nint first, Lanes given, Lanes arriving)
    {
        var x = Vector256.FusedMultiplyAdd(withinPair.Four(first), FirstOfPair(given), given);
        x = Vector256.FusedMultiplyAdd(acrossPairs.Four(first), Second(x), x);
        return Vector256.FusedMultiplyAdd(ofArriving.Four(first), arriving, x);
    }

    /// <summary>What arrives at the next four layers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Last(Lanes lanes) => Vector256.Shuffle(lanes, Vector256.Create(3, 3, 3, 3));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes FirstOfPair(Lanes lanes) => Vector256.Shuffle(lanes, Vector256.Create(0, 0, 2, 2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Second(Lanes lanes) => Vector256.Shuffle(lanes, Vector256.Create(1, 1, 1, 1));
}
