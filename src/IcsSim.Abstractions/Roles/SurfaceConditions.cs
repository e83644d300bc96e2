namespace IcsSim;

/// <summary>Sun and air on a plane, as means over a step.</summary>
public readonly record struct SurfaceConditions
{
    /// <summary>Beam irradiance on the plane, in W/m2.</summary>
    public double Beam { get; init; }

    /// <summary>Diffuse irradiance from the sky, in W/m2.</summary>
    public double Sky { get; init; }

    /// <summary>Irradiance reflected by the ground, in W/m2.</summary>
    public double Ground { get; init; }

    /// <summary>All irradiance on the plane, in W/m2.</summary>
    public double Total => Beam + Sky + Ground;

    /// <summary>The cosine of the incidence angle: the part of the unit vector towards the sun along the plane's normal.</summary>
    public double CosIncidence { get; init; }

    /// <summary>The part of that vector up the plane's slope.</summary>
    public double SunUpSlope { get; init; }

    /// <summary>The part of that vector along the plane's horizontal edge, positive to the west on a plane that faces south.</summary>
    public double SunAcrossSlope { get; init; }

    /// <summary>Whether the sun is above the horizon.</summary>
    public bool SunIsUp { get; init; }

    /// <summary>The share of the step in which it is. Unless it is set, 1 or 0 as <see cref="SunIsUp"/> says.</summary>
    public double Sunlit { get => field == 0 && SunIsUp ? 1 : field; init; }

    /// <summary>In degC.</summary>
    public double AirTemperature { get; init; }

    /// <summary>In m/s.</summary>
    public double WindSpeed { get; init; }

    /// <summary>Long-wave irradiance on the plane from sky and ground, in W/m2; null where it is not known.</summary>
    public double? LongWave { get; init; }
}
