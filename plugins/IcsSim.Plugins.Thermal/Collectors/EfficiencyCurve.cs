using System.Runtime.CompilerServices;

namespace IcsSim.Plugins.Thermal;

/// <summary>The fluid temperature that a collector's efficiency curve refers to.</summary>
internal enum RatedOn
{
    Inlet,
    Mean,
}

/// <summary>
/// A collector's rating, q = S - a1 dT - a2 dT^2 per m2, with S the absorbed flux and dT the fluid's excess over the air.
/// It holds at the test flow; capacity rates here are flow times specific heat per m2, in W/m2K.
/// </summary>
internal readonly record struct EfficiencyCurve(double A1, double A2, RatedOn RatedOn, double TestRate)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Loss(double excess) => excess * (A1 + (A2 * excess));

    /// <summary>The excess over the air at which the loss equals the absorbed flux.</summary>
    public double Stagnation(double absorbed) => Root(A1, absorbed);

    /// <summary>
    /// The excess that the curve is read at: the inlet's, or the mean that the test flow would give, 2 G cp (dTm - dTin) = q(dTm).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double RatedExcess(double absorbed, double inletExcess) =>
        RatedOn == RatedOn.Inlet ? inletExcess : Root(A1 + (2 * TestRate), absorbed + (2 * TestRate * inletExcess));

    /// <summary>
    /// The secant slope of the loss between the fluid and the stagnation temperature. It is a1 for a straight curve; for a bent one,
    /// using it in the flow correction keeps the outlet below stagnation at any flow.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LossSlope(double absorbed, double ratedExcess) =>
        A2 == 0 ? A1 : double.MaxNative(A1 + (A2 * (Stagnation(absorbed) + ratedExcess)), A1 / 2);

    /// <summary>
    /// The gain at another flow over the gain at the test flow: Duffie and Beckman's r = F_R(use) / F_R(test), section 6.20.
    /// With e the share of the way to stagnation that the fluid covers at the test flow, F' U_L = -(G cp)test ln(1 - e), and so
    /// r = (G cp)(1 - exp(-F' U_L / G cp)) / ((G cp)test e).
    /// </summary>
    public double FlowCorrection(double slope, double rate)
    {
        var e = double.MinNative(slope / (RatedOn == RatedOn.Inlet ? TestRate : TestRate + (slope / 2)), 0.999);
        return rate * (1 - Math.Exp(TestRate / rate * Math.Log(1 - e))) / (TestRate * e);
    }

    // The larger root of a2 x^2 + b x = c, in the form that holds for a2 = 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Root(double b, double c) => A2 == 0 ? c / b : 2 * c / (b + Math.Sqrt(Math.Max(0, (b * b) + (4 * A2 * c))));
}
