using System.Runtime.CompilerServices;

namespace IcsSim;

/// <summary>How much of its optical efficiency a glazed collector keeps when light arrives at a slant.</summary>
public static class IncidenceAngleModifier
{
    /// <summary>What to tell a user who gives a negative b0.</summary>
    public const string SignConvention =
        "The convention is K = 1 - b0 (1/cos(angle) - 1), so b0 is positive. "
        + "If the datasheet writes K = 1 + b0 (...), drop its minus sign.";

    private const double Degree = Math.PI / 180;

    /// <summary>K = 1 - b0 (1/cos(theta) - 1) (Souka and Safwat; ASHRAE 93), never below 0, and 0 from behind the plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Ashrae(double b0, double cosIncidence) => cosIncidence > 0 ? Math.Max(0, 1 - (b0 * ((1 / cosIncidence) - 1))) : 0;

    /// <summary>
    /// The incidence angle of a beam that is transmitted as isotropic sky radiation is (Brandemuehl and Beckman). Radians in and out.
    /// </summary>
    public static double EffectiveSkyAngle(double tilt) => Quadratic(59.68, -0.1388, 0.001497, tilt);

    /// <summary>As <see cref="EffectiveSkyAngle"/>, for radiation from the ground.</summary>
    public static double EffectiveGroundAngle(double tilt) => Quadratic(90, -0.5788, 0.002693, tilt);

    private static double Quadratic(double a, double b, double c, double tilt)
    {
        var degrees = tilt / Degree;
        return (a + (degrees * (b + (degrees * c)))) * Degree;
    }
}
