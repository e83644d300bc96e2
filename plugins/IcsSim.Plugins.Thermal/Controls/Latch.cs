namespace IcsSim.Plugins.Thermal;

/// <summary>A switch that one sensor turns on and another turns off.</summary>
internal static class Latch
{
    // In K. Where both sensors speak at once, it stays off until the one that stops it has fallen this far (assumed).
    private const double RestartBand = 0.5;

    /// <summary>The value for a switch whose thresholds are both 0.</summary>
    /// <param name="latch">The switch.</param>
    /// <param name="start">In K: how far the first sensor is past the point at which it turns on.</param>
    /// <param name="stop">In K: how far the second is short of the point at which it turns off.</param>
    public static double Value(Switch latch, double start, double stop) => latch.On > 0 ? stop : Math.Min(start, stop - RestartBand);
}
