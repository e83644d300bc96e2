namespace IcsSim.Plugins.Climate;

/// <summary>A house or a tree: all that lies below one elevation between two bearings.</summary>
internal sealed class Obstacle
{
    [Parameter("deg", "The bearing of its left edge, as seen from the collector.", Min = 0, Max = 360, Hint = Skyline.BearingHint)]
    public double From { get; init; }

    [Parameter("deg", "The bearing of its right edge. From 350 deg to 10 deg spans north.", Min = 0, Max = 360, Hint = Skyline.BearingHint)]
    public double To { get; init; }

    [Parameter("deg", "The angle of its top above the horizontal. Or give height and distance.", Min = 0, Max = 90)]
    public double? Elevation { get; init; }

    [Parameter("m", "Of its top above the middle of the collector, not above the ground.", Min = 0)]
    public double? Height { get; init; }

    [Parameter("m", "From the middle of the collector, measured level.", Above = 0)]
    public double? Distance { get; init; }

    /// <summary>In radians above the horizontal.</summary>
    public double Top => Elevation ?? Math.Atan2(Height.GetValueOrDefault(), Distance.GetValueOrDefault());

    private double Span => To - From + (To < From ? Math.Tau : 0);

    public bool Covers(double bearing) => Skyline.Clockwise(From, bearing) <= Span;

    /// <param name="context">The surface's.</param>
    /// <param name="number">Its place in the deck's list, from 1.</param>
    public void Check(ComponentContext context, int number)
    {
        var fault = (Elevation, Height, Distance) is not ((not null, null, null) or (null, not null, not null))
            ? "needs either 'elevation', or both 'height' and 'distance'"
            : Span < Skyline.Rounding ? "has no width, since 'from' and 'to' are one bearing. All round is from 0 deg to 360 deg"
            : null;
        if (fault is not null)
        {
            throw context.Error(nameof(Surface.Obstacles), $"Obstacle {number} {fault}.");
        }

        if (Span > Math.PI + Skyline.Rounding && Span < Math.Tau - Skyline.Rounding)
        {
            context.Warn($"Obstacle {number} covers {double.RadiansToDegrees(Span):0.#} deg of the compass, clockwise from 'from' to 'to'. "
                + "If the shorter way round is meant, swap them.");
        }
    }
}
