namespace IcsSim.Weather;

/// <summary>How diffuse radiation is spread over the sky.</summary>
public enum SkyModel
{
    /// <summary>Evenly (Liu and Jordan).</summary>
    Isotropic,

    /// <summary>Evenly, but for a part that comes from the sun's direction (Hay and Davies).</summary>
    HayDavies,

    /// <summary>As Hay and Davies, with a brighter horizon (Hay, Davies, Klucher and Reindl).</summary>
    Hdkr,

    /// <summary>With circumsolar and horizon parts fitted to measured skies (Perez and others, 1990).</summary>
    Perez,
}
