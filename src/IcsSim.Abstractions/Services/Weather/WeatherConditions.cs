namespace IcsSim.Weather;

/// <summary>Sun and air, as means over an interval.</summary>
public readonly record struct WeatherConditions
{
    /// <summary>Global irradiance on the horizontal, in W/m2.</summary>
    public double Ghi { get; init; }

    /// <summary>Beam irradiance normal to the sun, in W/m2.</summary>
    public double Dni { get; init; }

    /// <summary>Diffuse irradiance on the horizontal, in W/m2.</summary>
    public double Dhi { get; init; }

    /// <summary>In degC; NaN if the file has none.</summary>
    public double AirTemperature { get; init; }

    /// <summary>In m/s; NaN if the file has none.</summary>
    public double WindSpeed { get; init; }

    /// <summary>The sun's angle from the vertical at the middle of the interval's sunlit part, in radians.</summary>
    public double SunZenith { get; init; }

    /// <summary>The sun's bearing at that moment, in radians clockwise from north.</summary>
    public double SunAzimuth { get; init; }
}
