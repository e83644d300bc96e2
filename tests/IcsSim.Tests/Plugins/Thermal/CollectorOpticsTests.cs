namespace IcsSim.Tests.Plugins.Thermal;

internal sealed class CollectorOpticsTests
{
    private static readonly ModifierTable Flat = Table((90, 1));

    [Test]
    public void Troughs_take_the_transversal_modifier_across_their_axis()
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(40));
        var (transversal, longitudinal) = (Table((40, 0.5)), Table((40, 0.9)));
        var horizontal = CollectorOptics.Tubular(0.6, TubeAxis.Horizontal, transversal, longitudinal);
        var upSlope = CollectorOptics.Tubular(0.6, TubeAxis.UpSlope, transversal, longitudinal);
        double[] modifiers =
        [
            horizontal.Beam(cos, sin, 0), horizontal.Beam(cos, 0, -sin),
            upSlope.Beam(cos, sin, 0), upSlope.Beam(cos, 0, sin), upSlope.Beam(-cos, sin, 0),
        ];
        Assert.That(modifiers, Is.EqualTo(new[] { 0.5, 0.9, 0.9, 0.5, 0 }).Within(1e-9));
    }

    // An ideal two-dimensional concentrator accepts the sine of its half-angle of isotropic light.
    [Test]
    public void Ideal_trough_accepts_the_sine_of_its_half_angle([Values] TubeAxis axis, [Values(30, 45)] double halfAngle)
    {
        var optics = CollectorOptics.Tubular(0, axis, Table((halfAngle - 1, 1), (halfAngle + 1, 0)), Flat);
        Assert.That(optics.Sky, Is.EqualTo(Math.Sin(double.DegreesToRadians(halfAngle))).Within(0.003));
    }

    [Test]
    public void Trough_that_looks_above_the_horizon_sees_no_ground()
    {
        var optics = CollectorOptics.Tubular(double.DegreesToRadians(40), TubeAxis.Horizontal, Table((29, 1), (31, 0)), Flat);
        var viewOfSky = (1 + Math.Cos(double.DegreesToRadians(40))) / 2;
        Assert.That(new[] { optics.Ground, optics.Sky }, Is.EqualTo(new[] { 0, 0.5 / viewOfSky }).Within(0.003));
    }

    private static ModifierTable Table(params (double Angle, double Value)[] points) =>
        new()
        {
            Angles = [.. points.Select(point => double.DegreesToRadians(point.Angle))],
            Values = [.. points.Select(point => point.Value)]
        };
}
