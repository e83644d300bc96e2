namespace IcsSim.Weather;

/// <summary>A service that finds the sun without a weather file, for radiation that was measured.</summary>
public interface ISun
{
    /// <summary>For one run, from <see cref="Component.Start"/>. The clock shows the site's standard time.</summary>
    ISunOnPlane Follow(Clock clock, Site site, Plane plane);
}
