namespace IcsSim.Plugins.Thermal;

/// <summary>The flux that a glazed collector absorbs: S = eta0 (K(theta) beam + K_sky sky + K_ground ground).</summary>
internal readonly struct CollectorOptics
{
    private readonly double eta0;
    private readonly double b0;
    private readonly ModifierTable? table;
    private readonly double sky;
    private readonly double ground;

    /// <summary>Without a rated diffuse modifier, diffuse light is taken as beam at its effective angles.</summary>
    public CollectorOptics(double eta0, double b0, ModifierTable? table, double? diffuseModifier, double tilt)
    {
        (this.eta0, this.b0, this.table) = (eta0, b0, table);
        sky = diffuseModifier ?? Modifier(Math.Cos(IncidenceAngleModifier.EffectiveSkyAngle(tilt)));
        ground = diffuseModifier ?? Modifier(Math.Cos(IncidenceAngleModifier.EffectiveGroundAngle(tilt)));
    }

    public double Absorbed(in SurfaceConditions sun) =>
        eta0 * ((sun.Beam > 0 ? Modifier(sun.CosIncidence) * sun.Beam : 0) + (sky * sun.Sky) + (ground * sun.Ground));

    private double Modifier(double cosIncidence) =>
        table is null ? IncidenceAngleModifier.Ashrae(b0, cosIncidence) : table.At(Math.Acos(Math.Min(cosIncidence, 1)));
}
