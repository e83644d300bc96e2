namespace IcsSim.Plugins.Thermal;

/// <summary>The way through a tank in a loop without a pump: through its own water, or through a coil or a mantle.</summary>
/// <param name="passage">Its stream.</param>
/// <param name="shape">The tank's.</param>
/// <param name="elevation">Of the tank's floor, in m.</param>
/// <param name="inlet">The relative height at which it enters.</param>
/// <param name="outlet">That at which it leaves.</param>
internal sealed class TankDuct(Passage passage, TankShape shape, double elevation, double inlet, double outlet) : Duct
{
    private readonly LayerShare[] column = shape.Span(inlet, outlet);

    public override (double Inlet, double Outlet)? Heights => (elevation + (inlet * shape.Height), elevation + (outlet * shape.Height));

    public MixedVolumes Layers { get; set; } = null!;

    /// <summary>The coil or mantle that it passes, with the tube that stands for its friction. The tank's own water has none.</summary>
    public (ImmersedCoil Coil, double Bore, double Length, double Fittings)? Exchanger { get; init; }

    public override double Density()
    {
        var density = 0.0;
        for (var i = 0; i < column.Length; i++)
        {
            density += column[i].Share * passage.Fluid.DensityAt!(Layers.Means[column[i].Layer] + (Exchanger?.Coil.MeanGap(i) ?? 0));
        }

        return density;
    }

    public override double PressureDrop(double flow) => Exchanger is var (_, bore, length, fittings)
        ? Friction.PressureDrop(passage.Fluid, (passage.InletTemperature + passage.OutletTemperature) / 2, flow, bore, length, fittings)
        : 0;
}
