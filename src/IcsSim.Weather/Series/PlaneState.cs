using System.Runtime.CompilerServices;

namespace IcsSim.Weather;

/// <summary>All that a plane shows during a record or a slice of one.</summary>
internal readonly struct PlaneState
{
    public readonly SurfaceConditions Conditions;

    /// <summary>In radians.</summary>
    public readonly double IncidenceAngle;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PlaneState(
        Transposition plane, in PlaneIrradiance irradiance, in Direction sun, double sunlit, double air, WeatherColumns columns, int record)
    {
        var cosIncidence = plane.Normal.Dot(sun);
        var emissivity = columns.SkyEmissivityOf(record);
        Conditions = new SurfaceConditions
        {
            Beam = irradiance.Beam,
            Sky = irradiance.Sky,
            Ground = irradiance.Ground,
            CosIncidence = cosIncidence,
            SunUpSlope = plane.UpSlope.Dot(sun),
            SunAcrossSlope = plane.AcrossSlope.Dot(sun),
            SunIsUp = sunlit > 0,
            Sunlit = sunlit,
            AirTemperature = air,
            WindSpeed = columns.WindOf(record),
            LongWave = double.IsNaN(emissivity) ? null : LongWave.OnPlane(emissivity, air, (1 + plane.Normal.Up) / 2),
        };
        IncidenceAngle = QuickAngle.Acos(cosIncidence);
    }
}
