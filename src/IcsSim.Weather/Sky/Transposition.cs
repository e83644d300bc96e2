using System.Runtime.CompilerServices;

namespace IcsSim.Weather;

/// <summary>Irradiance on a plane, in W/m2.</summary>
internal readonly record struct PlaneIrradiance(double Beam, double Sky, double Ground);

/// <summary>
/// Puts a year's radiation on a plane. The year holds all that does not depend on the plane, so a record costs a few multiplications.
/// </summary>
internal sealed class Transposition
{
    private readonly IntervalSun[] suns;
    private readonly SkyParts[] parts;
    private readonly double[] ghi;
    private readonly double domeView;
    private readonly double horizonView;
    private readonly double groundView;

    /// <summary>Without a year, it takes only radiation that is handed to it.</summary>
    public Transposition(WeatherYear? year, Plane plane)
    {
        ArgumentNullException.ThrowIfNull(plane);
        if (plane is not { Tilt: >= 0 and <= 180, Albedo: >= 0 and <= 1 } || !double.IsFinite(plane.Azimuth) || !Enum.IsDefined(plane.Sky))
        {
            throw new ArgumentOutOfRangeException(
                nameof(plane), "A plane needs a tilt from 0 to 180 degrees, an azimuth, a sky and an albedo from 0 to 1.");
        }

        (suns, parts, ghi) = year is null ? ([], [], []) : (year.Suns, year.Parts(plane.Sky), year.Columns.Ghi);
        var (sinTilt, cosTilt) = double.SinCosPi(plane.Tilt / 180);
        var (sinAzimuth, cosAzimuth) = double.SinCosPi(plane.Azimuth / 180);
        Normal = new Direction(sinTilt * sinAzimuth, sinTilt * cosAzimuth, cosTilt);
        UpSlope = new Direction(-cosTilt * sinAzimuth, -cosTilt * cosAzimuth, sinTilt);
        AcrossSlope = new Direction(cosAzimuth, -sinAzimuth, 0);
        domeView = (1 + cosTilt) / 2;
        horizonView = SkyParts.HorizonView(plane.Sky, double.DegreesToRadians(plane.Tilt));
        groundView = plane.Albedo * (1 - cosTilt) / 2;
    }

    public Direction Normal { get; }

    public Direction UpSlope { get; }

    /// <summary>Along the horizontal edge: to the west on a plane that faces south.</summary>
    public Direction AcrossSlope { get; }

    /// <summary>The cosine of the incidence angle, or 0 from behind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Facing(in Direction sun) => double.MaxNative(0, Normal.Dot(sun));

    /// <summary>The three terms of a record's sky on the plane, in W/m2.</summary>
    public (double Dome, double Circumsolar, double Horizon) SkyOf(int record) =>
        (parts[record].Dome * domeView, parts[record].Circumsolar * Facing(suns[record].Direction), parts[record].Horizon * horizonView);

    /// <summary>A record's means.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PlaneIrradiance Of(int record) => Of(parts[record], suns[record].Direction, ghi[record]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PlaneIrradiance Of(in SkyParts part, in Direction sun, double global)
    {
        var facing = Facing(sun);
        var sky = (part.Dome * domeView) + (part.Circumsolar * facing) + (part.Horizon * horizonView);
        return new PlaneIrradiance(part.Beam * facing, double.MaxNative(0, sky), global * groundView);
    }
}
