namespace IcsSim.Plugins.Thermal;

/// <summary>The fluid temperature that a collector's efficiency curve refers to.</summary>
internal enum RatedOn
{
    Inlet,
    Mean,
}

/// <summary>
/// A collector's rating, q = S - a1 dT - a2 dT^2 - a8 dT^4 per m2, with S the absorbed flux and dT the fluid's excess over the air.
/// It holds at the test flow; capacity rates here are flow times specific heat per m2, in W/m2K.
/// </summary>
internal readonly record struct EfficiencyCurve(double A1, double A2, double A8, RatedOn RatedOn, double TestRate)
{
    public double Loss(double excess) => excess * (A1 + (excess * (A2 + (A8 * excess * excess))));

    /// <summary>The excess over the air at which the loss equals the absorbed flux.</summary>
    public double Stagnation(double absorbed) => Root(A1, absorbed);

    /// <summary>
    /// The excess that the curve is read at: the inlet's, or the mean that the test flow would give, 2 G cp (dTm - dTin) = q(dTm).
    /// </summary>
    public double RatedExcess(double absorbed, double inletExcess) =>
        RatedOn == RatedOn.Inlet ? inletExcess : Root(A1 + (2 * TestRate), absorbed + (2 * TestRate * inletExcess));

    /// <summary>
    /// The secant slope of the loss between the fluid and the stagnation temperature, so that the gain is this times the gap between them.
    /// It is a1 for a straight curve.
    /// </summary>
    public double Secant(double stagnation, double ratedExcess) => double.MaxNative(
        A1 + ((stagnation + ratedExcess) * (A2 + (A8 * ((stagnation * stagnation) + (ratedExcess * ratedExcess))))), A1 / 2);

    public double Tangent(double excess) => Secant(excess, excess);

    /// <summary>Half the second derivative of the loss, in W/m2K2.</summary>
    public double Curvature(double excess) => A2 + (6 * A8 * excess * excess);

    /// <summary>The excess that the curve is read at for a part of the absorber, whose own excess stands for the mean of a test.</summary>
    public double LocalExcess(double absorbed, double excess) =>
        RatedOn == RatedOn.Mean ? excess : excess - ((absorbed - Loss(excess)) / (2 * TestRate));

    /// <summary>F' U_L = -(G cp)test ln(1 - e), in W/m2K.</summary>
    public double LocalConductance(double slope) => -TestRate * Math.Log(1 - Approach(slope));

    /// <summary>
    /// The gain at another flow over the gain at the test flow: Duffie and Beckman's r = F_R(use) / F_R(test), section 6.20.
    /// That is r = (G cp)(1 - exp(-F' U_L / G cp)) / ((G cp)test e). With the secant slope, no outlet passes stagnation at any flow.
    /// </summary>
    public double FlowCorrection(double slope, double rate) =>
        rate * (1 - Math.Exp(-LocalConductance(slope) / rate)) / (TestRate * Approach(slope));

    // e: the share of the way to stagnation that the fluid covers at the test flow.
    private double Approach(double slope) => Math.Min(slope / (RatedOn == RatedOn.Inlet ? TestRate : TestRate + (slope / 2)), 0.999);

    // The larger root of a8 x^4 + a2 x^2 + b x = c. That of the parabola lies above it, and from there Newton's method cannot overshoot.
    private double Root(double b, double c)
    {
        var x = A2 == 0 ? c / b : 2 * c / (b + Math.Sqrt(Math.Max(0, (b * b) + (4 * A2 * c))));
        for (var i = 0; A8 > 0 && i < 100; i++)
        {
            var fall = (Loss(x) + ((b - A1) * x) - c) / (Tangent(x) + b - A1);
            if ((x -= fall) < -300 || fall < 1e-10)
            {
                break;
            }
        }

        return x;
    }
}
