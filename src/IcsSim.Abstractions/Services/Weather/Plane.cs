namespace IcsSim.Weather;

/// <summary>A plane in the open.</summary>
/// <param name="Tilt">In degrees from the horizontal, 0 to 180.</param>
/// <param name="Azimuth">In degrees clockwise from north: 180 faces south.</param>
/// <param name="Sky">How diffuse radiation is spread over the sky.</param>
/// <param name="Albedo">The share of radiation that the ground reflects.</param>
public sealed record Plane(double Tilt, double Azimuth, SkyModel Sky = SkyModel.Perez, double Albedo = 0.2)
{
    /// <summary>
    /// A warning for a roof that faces the pole, as comes of counting azimuth from the south or of a deck moved across the equator.
    /// Null for any other plane.
    /// </summary>
    public string? WarningAt(Site site) =>
        Tilt > 10 && Tilt < 80 && Math.Abs(site.Latitude) > 15 && double.CosPi(Azimuth / 180) * Math.Sign(site.Latitude) > 0.7
            ? "The plane faces away from the equator. Azimuth runs clockwise from north, "
                + $"so the midday sun here is at {(site.Latitude < 0 ? "0 deg (north)" : "180 deg (south)")}."
            : null;
}
