namespace IcsSim.Weather;

/// <summary>
/// The sun's direction during a step, and a global irradiance in W/m2 split into beam, sky and ground on the plane. It gives no air.
/// </summary>
public interface ISunOnPlane
{
    /// <summary>From the global irradiance on the horizontal, by the correlation of Erbs, Klein and Duffie and the plane's sky.</summary>
    SurfaceConditions FromHorizontal(Step step, double irradiance);

    /// <summary>From the global irradiance on the plane, as the parts of that horizontal irradiance which would give it.</summary>
    SurfaceConditions FromPlane(Step step, double irradiance);
}
