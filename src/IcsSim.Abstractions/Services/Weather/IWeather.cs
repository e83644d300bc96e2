namespace IcsSim.Weather;

/// <summary>A checked and complete year of weather in local standard time, which repeats for as long as a run lasts.</summary>
public interface IWeather
{
    /// <summary>Where it is from.</summary>
    Site Site { get; }

    /// <summary>365 or 366.</summary>
    int DaysInYear { get; }

    /// <summary>Of the air, in degC, from January; null if the file has no air temperature.</summary>
    IReadOnlyList<double>? MonthlyMeanTemperatures { get; }

    /// <summary>Whether the file has a wind speed.</summary>
    bool HasWind { get; }

    /// <summary>Whether its radiation already lacks what the terrain hides, as that of PVGIS does.</summary>
    bool HasTerrainShade { get; }

    /// <summary>For one run, from <see cref="Component.Start"/>. Records longer than the clock's step are cut into slices.</summary>
    IWeatherCursor Follow(Clock clock);

    /// <summary>As <see cref="Follow(Clock)"/>, and with the same intervals, for the sun on a plane.</summary>
    IPlaneCursor Follow(Clock clock, Plane plane);

    /// <summary>As <see cref="Follow(Clock, Plane)"/>, less what the plane's surroundings hide.</summary>
    IPlaneCursor Follow(Clock clock, Plane plane, IShade shade);
}
