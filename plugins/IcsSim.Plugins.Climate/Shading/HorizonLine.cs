namespace IcsSim.Plugins.Climate;

/// <summary>The line where distant terrain meets the sky, as a deck gives it.</summary>
internal sealed class HorizonLine
{
    [Parameter("deg", "Bearings, listed clockwise. Without them, the elevations are spread evenly round the compass from north.",
        Min = 0, Max = 360, Hint = Skyline.BearingHint)]
    public IReadOnlyList<double>? Azimuths { get; init; }

    [Parameter("deg", "The line's angle above the horizontal at each bearing. It runs straight between them, and from last to first.",
        Min = 0, Max = 90, Hint = "Where the horizon lies below the horizontal, give 0 deg.")]
    public required IReadOnlyList<double> Elevations { get; init; }

    /// <summary>The bearings in radians, with a turn added once they have passed north, so that they never fall.</summary>
    public double[] Bearings()
    {
        var bearings = new double[Azimuths?.Count ?? Elevations.Count];
        for (var (point, turns) = (0, 0); point < bearings.Length; point++)
        {
            turns += point > 0 && Azimuths?[point] < Azimuths?[point - 1] ? 1 : 0;
            bearings[point] = Azimuths is null ? Math.Tau * point / bearings.Length : Azimuths[point] + (turns * Math.Tau);
        }

        return bearings;
    }

    public void Check(ComponentContext context)
    {
        var bearings = Bearings();
        var fault = Elevations.Count == 0 ? "The horizon needs at least one elevation."
            : bearings.Length != Elevations.Count ? $"The horizon has {bearings.Length} azimuths but {Elevations.Count} elevations."
            : bearings[^1] - bearings[0] > Math.Tau + Skyline.Rounding ? "The horizon's azimuths must run clockwise, at most once round."
            : null;
        if (fault is not null)
        {
            throw context.Error(nameof(Surface.Horizon), fault);
        }

        if (Azimuths is not null && bearings[^1] - bearings[0] < Math.PI - Skyline.Rounding && Elevations[0] + Elevations[^1] > 0)
        {
            context.Warn("The horizon's azimuths cover less than half the compass, and its ends are joined round all the rest. "
                + "If the sky is open there, begin and end with an elevation of 0 deg.");
        }
    }
}
