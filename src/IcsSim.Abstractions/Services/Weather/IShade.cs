namespace IcsSim.Weather;

/// <summary>
/// What a plane's surroundings let through, as shares from 0 to 1 of what it would get in the open. <c>Direct</c> is of the light that
/// falls on the plane itself, and <c>Reflected</c> of that which comes by way of the ground.
/// </summary>
public interface IShade
{
    /// <summary>Of the light of an even sky.</summary>
    (double Direct, double Reflected) FromDome { get; }

    /// <summary>Of the light of the brighter or darker band along the horizon.</summary>
    double FromHorizonBand { get; }

    /// <summary>Of the beam and the circumsolar light, for a unit vector towards the sun.</summary>
    (double Direct, double Reflected) FromSun(double east, double north, double up);
}
