namespace IcsSim.Weather;

/// <summary>One run's place in a year of weather.</summary>
public interface IWeatherCursor
{
    /// <summary>Those of the present interval.</summary>
    ref readonly WeatherConditions Conditions { get; }

    /// <summary>Moves to the interval that holds this time and returns its end, as <see cref="Component.Advance"/> must.</summary>
    double MoveTo(double time);
}
