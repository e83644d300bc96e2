using IcsSim.Weather;

namespace IcsSim.Plugins.Climate;

/// <summary>
/// What a skyline and rows leave of the light on a plane, as a mean over all rows. Diffuse light is shaded as a beam from each of its
/// directions would be, so what both hide is lost once: share = integral of lit cos(incidence) dw / integral of cos(incidence) dw.
/// Neither the skyline nor the back of a row reflects.
/// </summary>
internal sealed class Surroundings : IShade
{
    // Midpoint sums on this grid meet the closed forms of view factors to 0.001.
    private const int Bearings = 360;
    private const int Elevations = 30;

    private const double Zenith = Math.PI / 2;

    // Assumed. The sky models give the band no height, but then the lowest hedge would hide all of it.
    private const double HorizonBand = 6.5 * Math.PI / 180;

    private readonly Skyline skyline;
    private readonly Rows? rows;
    private readonly (double Sin, double Cos) tilt;
    private readonly (double Sin, double Cos) azimuth;

    // The share of its view of the ground that is left to a row behind another.
    private readonly double groundView;

    public Surroundings(double tilt, double azimuth, Skyline skyline, Rows? rows)
    {
        (this.tilt, this.azimuth, this.skyline, this.rows) = (Math.SinCos(tilt), Math.SinCos(azimuth), skyline, rows);
        groundView = rows is null ? 1 : Mean(ray => 1 - ShadedByRow(rows, ray), Facing, -Zenith, 0);
        FromDome = (Mean(OnPlane, Facing, 0, Zenith), Mean(OnGround, ray => ray.Up, 0, Zenith));
        FromHorizonBand = Mean(OnPlane, Facing, 0, HorizonBand);
    }

    public (double Direct, double Reflected) FromDome { get; }

    public double FromHorizonBand { get; }

    public (double Direct, double Reflected) FromSun(double east, double north, double up)
    {
        var ray = RayTo(east, north, up);
        return skyline.Hides(east, north, up) ? (0, 0) : (OnPlane(ray), OnGround(ray));
    }

    private static double Facing(Ray ray) => Math.Max(0, ray.CosIncidence);

    private double ShadedByRow(Rows field, Ray ray) => field.ShadedShare(tilt.Sin, ray.CosIncidence, ray.Across, ray.Up);

    private double OnPlane(Ray ray) => rows is null ? 1 : 1 - (rows.Behind * ShadedByRow(rows, ray));

    // The first row sees open ground, and the others the strip before them, taken as evenly lit.
    private double OnGround(Ray ray) =>
        rows is null ? 1 : 1 - (rows.Behind * (1 - (groundView * rows.LitGround(ray.CosIncidence, ray.Up))));

    private Ray RayTo(double east, double north, double up) => new(
        (tilt.Sin * ((east * azimuth.Sin) + (north * azimuth.Cos))) + (tilt.Cos * up), (east * azimuth.Cos) - (north * azimuth.Sin), up);

    /// <summary>The weighted mean of a lit share over all directions between two elevations. Sky below the skyline counts as 0.</summary>
    private double Mean(Func<Ray, double> lit, Func<Ray, double> weight, double low, double high)
    {
        var (seen, all) = (0.0, 0.0);
        for (var column = 0; column < Bearings; column++)
        {
            var bearing = (column + 0.5) * Math.Tau / Bearings;
            var edge = low < 0 ? low : Math.Min(skyline.ElevationAt(bearing), high);
            var open = Column(bearing, edge, high, lit, weight);
            (seen, all) = (seen + open.Lit, all + open.All + Column(bearing, low, edge, lit, weight).All);
        }

        return all > 0 ? seen / all : 1;
    }

    private (double Lit, double All) Column(double bearing, double low, double high, Func<Ray, double> lit, Func<Ray, double> weight)
    {
        var (east, north) = Math.SinCos(bearing);
        var (seen, all, height) = (0.0, 0.0, (high - low) / Elevations);
        for (var cell = 0; cell < Elevations && height > 0; cell++)
        {
            var (up, level) = Math.SinCos(low + ((cell + 0.5) * height));
            var ray = RayTo(east * level, north * level, up);
            var part = weight(ray) * level * height;
            (seen, all) = (seen + (lit(ray) * part), all + part);
        }

        return (seen, all);
    }

    /// <summary>A unit vector's parts along the plane's normal, along its lower edge, and upward.</summary>
    private readonly record struct Ray(double CosIncidence, double Across, double Up);
}
