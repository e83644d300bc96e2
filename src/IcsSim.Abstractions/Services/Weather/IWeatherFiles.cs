namespace IcsSim.Weather;

/// <summary>A service that reads EPW, TMY2, TMY3, NSRDB/SAM and PVGIS files, and generates years from monthly climates.</summary>
public interface IWeatherFiles
{
    /// <summary>Reads a year, once for all the runs of a study. Call it in <see cref="Component.Initialize"/>.</summary>
    /// <param name="context">The caller's. The user is told through it where the weather is from, and what was filled or assumed.</param>
    /// <param name="file">The name that the user gave, which may be that of a bundled climate.</param>
    /// <param name="options">What the file does not say, or says wrongly.</param>
    /// <exception cref="InputException">The file cannot be used.</exception>
    IWeather Read(ComponentContext context, FileName file, WeatherOptions? options = null);
}
