namespace IcsSim.Plugins.Climate;

/// <summary>Equal rows of collectors on level ground, one straight behind another.</summary>
internal sealed class Rows
{
    [Parameter("How many stand one behind another. No row shades the first.", Min = 1)]
    public int Count { get; init; }

    [Parameter("m", "From the lower edge of one row to that of the next; not the gap between them.", Above = 0)]
    public double Pitch { get; init; }

    [Parameter("m", "Of a collector, from its lower edge up the slope to its upper edge.", Above = 0)]
    public double SlantHeight { get; init; }

    [Parameter("m", "Of a row, from its left end to its right. Without it the rows are endless, and no sun passes their ends.", Above = 0)]
    public double? Width { get; init; }

    /// <summary>The share of the rows that have another in front.</summary>
    public double Behind => (Count - 1.0) / Count;

    /// <summary>
    /// The share of a row that the one in front hides from a direction. The shadow is that row's outline, moved down the slope by
    /// pitch cos(zenith) / cos(incidence) and sideways by pitch sin(tilt) across / cos(incidence). After Appelbaum and Bany,
    /// "Shadow effect of adjacent solar collectors in large scale systems" (1979).
    /// </summary>
    /// <param name="sinTilt">Of the rows.</param>
    /// <param name="cosIncidence">The direction's part along their normal.</param>
    /// <param name="across">Its part along their lower edge.</param>
    /// <param name="cosZenith">Its upward part; negative towards the ground.</param>
    public double ShadedShare(double sinTilt, double cosIncidence, double across, double cosZenith) => cosIncidence <= 0
        ? 0
        : Overlap(Pitch * cosZenith / cosIncidence, SlantHeight)
            * (Width is { } width ? Overlap(Pitch * sinTilt * across / cosIncidence, width) : 1);

    /// <summary>
    /// The share of the ground between endless rows that light from a direction reaches. Each row's shadow is
    /// slant height |cos(incidence)| / cos(zenith) deep.
    /// </summary>
    public double LitGround(double cosIncidence, double cosZenith) =>
        cosZenith > 0 ? Overlap(SlantHeight * cosIncidence / cosZenith, Pitch) : 0;

    public void Check(ComponentContext context, double tilt)
    {
        var depth = SlantHeight * Math.Abs(Math.Cos(tilt));
        if (Count > 1 && Pitch < depth * (1 - Skyline.Rounding))
        {
            throw context.Error(
                nameof(Surface.Rows),
                $"The rows overlap: at this tilt each covers {depth:0.##} m of ground, but the pitch is {Pitch:0.##} m. "
                + "The pitch runs from the lower edge of one row to that of the next, so it is this depth plus the gap.");
        }
    }

    private static double Overlap(double shift, double length) => Math.Max(0, 1 - (Math.Abs(shift) / length));
}
