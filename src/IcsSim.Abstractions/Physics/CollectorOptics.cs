namespace IcsSim;

/// <summary>Weights the radiation on a plane by a collector's incidence angle modifiers. Angles are in radians.</summary>
public sealed class CollectorOptics
{
    private readonly double b0;
    private readonly ModifierTable? table;
    private readonly ModifierTable? longitudinal;

    // Null for flat glazing. With an axis, b0 and the table are for the angle across it.
    private readonly TubeAxis? axis;

    private CollectorOptics(double tilt, double b0, ModifierTable? table, ModifierTable? longitudinal, TubeAxis? axis, double? diffuse)
    {
        (this.b0, this.table, this.longitudinal, this.axis) = (b0, table, longitudinal, axis);
        var horizon = tilt - (Math.PI / 2);
        Sky = diffuse ?? (axis is null ? Beam(Math.Cos(IncidenceAngleModifier.EffectiveSkyAngle(tilt)), 0, 0) : Mean(horizon, Math.PI / 2));
        Ground = diffuse
            ?? (axis is null ? Beam(Math.Cos(IncidenceAngleModifier.EffectiveGroundAngle(tilt)), 0, 0) : Mean(-Math.PI / 2, horizon));
    }

    /// <summary>The modifier for radiation from the sky.</summary>
    public double Sky { get; }

    /// <summary>The modifier for radiation from the ground.</summary>
    public double Ground { get; }

    /// <summary>Flat glazing, whose modifier depends on the incidence angle alone.</summary>
    /// <param name="tilt">Of the plane.</param>
    /// <param name="b0">Of <see cref="IncidenceAngleModifier.Ashrae"/>.</param>
    /// <param name="table">In place of b0.</param>
    /// <param name="diffuse">A rated Kd. Without it, diffuse radiation is taken as beam at its effective angles.</param>
    public static CollectorOptics Flat(double tilt, double b0, ModifierTable? table = null, double? diffuse = null) =>
        new(tilt, b0, table, null, null, diffuse);

    /// <summary>
    /// Tubes or troughs: K = K_T K_L, each at the sun's angle as projected on its own plane (McIntire, "Factored approximations for
    /// biaxial incident angle modifiers", 1982).
    /// </summary>
    /// <param name="tilt">Of the plane.</param>
    /// <param name="axis">The direction in which they run.</param>
    /// <param name="transversal">K_T, across them.</param>
    /// <param name="longitudinal">K_L, along them; 1 without a table.</param>
    /// <param name="b0">In place of a transversal table. It holds up to 60 degrees, and from there K_T falls evenly to 0 at 90.</param>
    /// <param name="diffuse">A rated Kd. Without it, the modifier is averaged over an isotropic sky and ground.</param>
    public static CollectorOptics Tubular(
        double tilt, TubeAxis axis, ModifierTable? transversal, ModifierTable? longitudinal, double b0 = 0, double? diffuse = null) =>
        new(tilt, b0, transversal, longitudinal, axis, diffuse);

    /// <summary>K(beam) beam + K(sky) sky + K(ground) ground, in W/m2.</summary>
    public double Admitted(in SurfaceConditions sun) =>
        (sun.Beam > 0 ? sun.Beam * Beam(sun.CosIncidence, sun.SunUpSlope, sun.SunAcrossSlope) : 0)
        + (Sky * sun.Sky) + (Ground * sun.Ground);

    /// <summary>The modifier for light from a direction, given by its parts along the normal, up the slope and across it.</summary>
    public double Beam(double normal, double upSlope, double acrossSlope)
    {
        if (axis is null)
        {
            return table?.At(Math.Acos(Math.Min(normal, 1))) ?? IncidenceAngleModifier.Ashrae(b0, normal);
        }

        var (across, along) = axis == TubeAxis.Horizontal ? (upSlope, acrossSlope) : (acrossSlope, upSlope);
        return normal > 0 ? Transversal(Math.Atan2(Math.Abs(across), normal)) * (longitudinal?.At(Math.Atan2(along, normal)) ?? 1) : 0;
    }

    // Tests find b0 up to 60 degrees, where K = 1 - b0. Beyond that, a negative one would grow without bound.
    private double Transversal(double angle) =>
        table?.At(angle)
        ?? (angle <= Math.PI / 3 ? IncidenceAngleModifier.Ashrae(b0, Math.Cos(angle)) : (1 - b0) * (3 - (6 * angle / Math.PI)));

    // The mean modifier for isotropic radiation from between two angles u up the slope. With v the angle out of that plane, the weight is
    // cos(u) cos(v)^2.
    private double Mean(double from, double to)
    {
        const int Divisions = 45;
        var (sum, weights) = (0.0, 0.0);
        for (var i = 0; i < 2 * Divisions; i++)
        {
            var (sinU, cosU) = Math.SinCos(from + ((to - from) * (i + 0.5) / (2 * Divisions)));
            for (var j = 0; j < Divisions; j++)
            {
                var (sinV, cosV) = Math.SinCos(Math.PI / 2 * (j + 0.5) / Divisions);
                var weight = cosU * cosV * cosV;
                sum += weight * Beam(cosU * cosV, sinU * cosV, sinV);
                weights += weight;
            }
        }

        return weights > 0 ? sum / weights : 0;
    }
}
