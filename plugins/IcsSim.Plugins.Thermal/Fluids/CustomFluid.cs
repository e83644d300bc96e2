namespace IcsSim.Plugins.Thermal;

[Component(
    "fluid", "A liquid from its datasheet, for a pump's or a tank's 'fluid'. Without one they hold water, at 4186 J/kgK and 1000 kg/m3.")]
internal sealed class CustomFluid : Component, IFluidDefinition
{
    [Parameter("J/kgK", "At the usual working temperature.", Min = 500, Max = 10_000)]
    public double SpecificHeat { get; init; }

    [Parameter("kg/m3", "At the usual working temperature.", Min = 0.1, Max = 20_000)]
    public double Density { get; init; }

    [Parameter("degC", "Below it, collectors, pipes and tanks warn of frost.", Default = "0 degC")]
    public double FreezingPoint { get; init; }

    [Parameter("1/K", "For a loop without a pump: the share by which its volume grows with each kelvin.", Above = 0, Max = 0.005)]
    public double? Expansion { get; init; }

    [Parameter("kg/m/s", "For a loop without a pump: its dynamic viscosity. 1 mPa s is 0.001 kg/m/s.", Above = 0, Max = 0.5)]
    public double? Viscosity { get; init; }

    public Fluid Fluid { get; private set; } = Fluid.Water;

    public override void Initialize(ComponentContext context) =>
        Fluid = new Fluid($"'{context.Name}'", SpecificHeat, Density, FreezingPoint)
        {
            DensityAt = Expansion is { } expansion ? temperature => Density * Math.Exp(-expansion * (temperature - 50)) : null,
            ViscosityAt = Viscosity is { } viscosity ? _ => viscosity : null,
        };
}
