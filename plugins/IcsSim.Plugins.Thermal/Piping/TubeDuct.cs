namespace IcsSim.Plugins.Thermal;

/// <summary>Equal tubes side by side, in a loop without a pump: a pipe, or a collector's risers.</summary>
internal sealed class TubeDuct(Passage passage, double bore, double length) : Duct
{
    private const int Samples = 6;

    public override double Length => length;

    public override (double Inlet, double Outlet)? Heights => Ends;

    public override string? Lacks => !(bore > 0 && length > 0) ? "its 'length', and its 'diameter' or 'bore'"
        : bore is < 0.003 or > 0.2 ? $"a bore from 3 to 200 mm, not {bore * 1e3:0.###} mm. Check the unit"
        : Unfit;

    public (double Inlet, double Outlet)? Ends { get; init; }

    /// <summary>What else it lacks for such a loop.</summary>
    public string? Unfit { get; init; }

    public double Tubes { get; init; } = 1;

    /// <summary>The sum of the loss coefficients K.</summary>
    public double Fittings { get; init; }

    /// <summary>The fluid's temperatures along it, if it holds heat.</summary>
    public MixedVolumes? Volumes { get; set; }

    /// <summary>Otherwise, the temperature that the fluid tends to exponentially on its way from the inlet to the outlet.</summary>
    public double Limit { get; set; }

    public override double Density()
    {
        var profile = Volumes is null ? Profile(stackalloc double[Samples]) : Volumes.Means;
        var sum = 0.0;
        foreach (var temperature in profile)
        {
            sum += passage.Fluid.DensityAt!(temperature);
        }

        return sum / profile.Length;
    }

    public override double PressureDrop(double flow)
    {
        // The mean of an exponential course lies at the logarithmic mean of its gaps.
        var (left, gap) = (GapLeft(), passage.InletTemperature - Limit);
        var mean = Volumes?.Mean ?? Limit + (gap * (left < 1 - 1e-9 ? (left - 1) / Math.Log(left) : 1));
        return Friction.PressureDrop(passage.Fluid, mean, flow / Tubes, bore, length, Fittings);
    }

    // The share of the inlet's distance from the limit that is left at the outlet.
    private double GapLeft() =>
        (passage.OutletTemperature - Limit) / (passage.InletTemperature - Limit) is var left and > 0 ? Math.Min(left, 1) : 0;

    // At the middles of equal lengths.
    private ReadOnlySpan<double> Profile(Span<double> temperatures)
    {
        var half = Math.Pow(GapLeft(), 0.5 / temperatures.Length);
        var gap = (passage.InletTemperature - Limit) * half;
        foreach (ref var temperature in temperatures)
        {
            (temperature, gap) = (Limit + gap, gap * half * half);
        }

        return temperatures;
    }
}
