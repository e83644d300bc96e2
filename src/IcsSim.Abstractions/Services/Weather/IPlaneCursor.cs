namespace IcsSim.Weather;

/// <summary>One run's place in a year of weather on a plane.</summary>
public interface IPlaneCursor
{
    /// <summary>Those of the present interval. The air's temperature and the wind are NaN where the file lacks them.</summary>
    ref readonly SurfaceConditions Conditions { get; }

    /// <summary>Between the sun and the plane's normal, in radians.</summary>
    double IncidenceAngle { get; }

    /// <summary>The irradiance that shade has taken from <see cref="Conditions"/>, in W/m2.</summary>
    double ShadeLoss => 0;

    /// <inheritdoc cref="IWeatherCursor.MoveTo"/>
    double MoveTo(double time);
}
