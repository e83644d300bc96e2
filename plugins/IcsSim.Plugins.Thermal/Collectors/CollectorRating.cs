namespace IcsSim.Plugins.Thermal;

/// <summary>What the weather of one step makes of a collector's rating.</summary>
/// <param name="Sunlight">Absorbed, in W/m2.</param>
/// <param name="Infrared">The net gain of long-wave radiation at the air's temperature, in W/m2; below 0 under a cold sky.</param>
/// <param name="Air">In degC.</param>
/// <param name="Curve">The losses in this wind.</param>
internal readonly record struct Exposure(double Sunlight, double Infrared, double Air, EfficiencyCurve Curve)
{
    /// <summary>S of the curve.</summary>
    public double Flux => Sunlight + Infrared;
}

/// <summary>
/// The collector equation of ISO 9806:2017, "Solar energy - Solar thermal collectors - Test methods", in W/m2:
/// q = eta0 (Kb Gb + Kd Gd) - a6 u' G + (a4 - a7 u') (E_L - sigma Ta^4) - (a1 + a3 u') dT - a2 dT^2 - a8 dT^4 - a5 dTm/dt.
/// u' is the wind speed less the reference wind. The last term is the <see cref="Absorber"/>'s.
/// </summary>
internal sealed record CollectorRating(double Eta0, CollectorOptics Optics, EfficiencyCurve Curve)
{
    /// <summary>In J/m3K.</summary>
    public double A3 { get; init; }

    public double A4 { get; init; }

    /// <summary>In s/m.</summary>
    public double A6 { get; init; }

    /// <summary>In s/m.</summary>
    public double A7 { get; init; }

    /// <summary>In m/s.</summary>
    public double ReferenceWind { get; init; }

    public bool SeesTheSky => A4 > 0 || A7 > 0;

    /// <summary>In a gale, far beyond any test, the wind may take all of the sun's or the sky's effect, but not turn it round.</summary>
    public Exposure Under(in SurfaceConditions sun, double wind, double longWave)
    {
        var reducedWind = wind - ReferenceWind;
        var a1 = Curve.A1 + (A3 * reducedWind);

        // No test at a small flow could have shown the loss of a strong wind, and the flow correction would run away.
        var testRate = A3 > 0 ? Math.Max(Curve.TestRate, 2 * a1) : Curve.TestRate;
        return new Exposure(
            Math.Max(0, (Eta0 * Optics.Admitted(sun)) - (A6 * reducedWind * sun.Total)),
            SeesTheSky ? Math.Max(0, A4 - (A7 * reducedWind)) * (longWave - LongWave.BlackBody(sun.AirTemperature)) : 0,
            sun.AirTemperature,
            Curve with { A1 = a1, TestRate = testRate });
    }
}
