namespace IcsSim.Plugins.Thermal;

/// <summary>
/// A collector with heat capacity, as mixed slices along the flow. Each m2 gains F times its efficiency curve, at its own temperature.
/// F is such that a steady flow gives what the rating does.
/// </summary>
internal sealed class Absorber(double area, double capacity, double initial)
{
    private const int Count = 10;

    // In W/m2: what the tangent to the loss may miss within a step.
    private const double MostCurvature = 2;

    private readonly double[] conductances = new double[Count];

    public MixedVolumes Slices { get; } = new(capacity * area / Count, [.. Enumerable.Repeat(initial, Count)]);

    /// <summary>Sets the outlet, and returns the sunlight absorbed and the heat lost, in W.</summary>
    public (double Absorbed, double Loss) Evaluate(Step step, Passage fluid, in Exposure exposure)
    {
        var (curve, flux, air) = (exposure.Curve, exposure.Flux, exposure.Air);
        var stagnation = curve.Stagnation(flux);
        var slope = curve.Secant(stagnation, curve.LocalExcess(flux, Slices.Temperatures[Count / 2] - air));
        var local = curve.LocalConductance(slope);

        // A mixed slice of x transfer units falls short of a plug flow by the share x / 2, which is made up here. A trickle reaches the
        // stagnation temperature anyway, so the correction fades towards no flow.
        var x = local * area / Count / fluid.CapacityRate;
        var weightedArea = area * local / slope * (1 + (Math.Min(x, 0.04 / x) / 2));

        // Each slice's gain is exact at the start of the step, and from there follows its tangent.
        var gain = 0.0;
        Slices.Begin(step);
        for (var i = 0; i < Count; i++)
        {
            var start = Slices.Temperatures[i];
            var secant = curve.Secant(stagnation, curve.LocalExcess(flux, start - air));
            var power = weightedArea / Count * secant * (air + stagnation - start);
            (conductances[i], gain) = (weightedArea / Count * curve.Tangent(start - air), gain + power);
            Slices.Heat(i, power);
            Slices.Exchange(i, conductances[i], start);
        }

        Slices.IntegrateAlong(fluid);
        for (var i = 0; i < Count; i++)
        {
            gain -= conductances[i] * (Slices.Means[i] - Slices.Temperatures[i]);
        }

        var drift = Slices.Means[^1] - Slices.Temperatures[^1];
        step.Limit(step.Duration * Math.Sqrt(MostCurvature / (curve.Curvature(Slices.Means[^1] - air) * drift * drift)));
        return (weightedArea * exposure.Sunlight, (weightedArea * exposure.Sunlight) - gain);
    }
}
