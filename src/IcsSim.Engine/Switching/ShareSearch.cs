namespace IcsSim.Engine;

/// <summary>Finds the share of the time for which a sliding switch is on: that at which its value equals its lower threshold.</summary>
/// <remarks>
/// The excess over the threshold falls as the share rises. A collector's temperature rise goes nearly as one over its flow, so share
/// times excess is nearly a straight line in the share, and the secant method is used on that. A trial outside the bracket is replaced by
/// that end if it is still untried, and else by the bracket's middle.
/// </remarks>
internal sealed class ShareSearch
{
    private const double Tolerance = 0.005;
    private const double Negligible = 1e-5;
    private const int MostTrials = 14;

    private (double Share, double Weighted) last;

    // Of share times excess against the share. It is kept from one search to the next.
    private double slope = double.NaN;
    private double low;
    private double high;
    private int trials;

    public void Restart() => (low, high, trials) = (double.NegativeInfinity, double.PositiveInfinity, 0);

    /// <summary>The share to try next, given the excess at the present one; the same share once that stands.</summary>
    public double Next(double share, double excess, double resolution)
    {
        if (excess == 0 || share == (excess > 0 ? 1 : 0) || ++trials > MostTrials)
        {
            return share;
        }

        // A strict comparison whose two sides are equal, or a share too small to mean anything, is off.
        if (excess == -HeldComparison.Tiny || (excess < 0 && share < Negligible))
        {
            return 0;
        }

        (low, high) = excess > 0 ? (share, high) : (low, share);
        var weighted = share * excess;
        slope = trials > 1 ? (weighted - last.Weighted) / (share - last.Share) : slope;
        var next = slope < 0 || trials > 1 ? share - (weighted / slope) : share * (excess > 0 ? 1.2 : 0.8);
        last = (share, weighted);
        if (next > Math.Max(low, 0) && next < Math.Min(high, 1))
        {
            return Math.Abs(next - share) < Tolerance * Math.Sqrt(share) && Math.Abs(excess) < resolution ? share : next;
        }

        return high > 1 ? 1 : low < 0 ? 0 : (low + high) / 2;
    }
}
