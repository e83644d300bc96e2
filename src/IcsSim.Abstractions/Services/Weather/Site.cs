namespace IcsSim.Weather;

/// <summary>Where the weather is from.</summary>
/// <param name="Name">The place, or empty where the file names none.</param>
/// <param name="Latitude">In degrees, positive to the north.</param>
/// <param name="Longitude">In degrees, positive to the east.</param>
/// <param name="UtcOffset">The hours by which local standard time is ahead of UTC.</param>
/// <param name="Elevation">In metres; NaN where the file gives none.</param>
public sealed record Site(string Name, double Latitude, double Longitude, double UtcOffset, double Elevation);
