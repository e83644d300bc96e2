namespace IcsSim.Plugins.Thermal;

internal enum GlycolKind
{
    Propylene,
    Ethylene,
}

[Component(
    "glycol",
    "A mixture of water and glycol, for the 'fluid' of a pump, a pipe or a tank. For heat, its properties are those at 50 degC.")]
internal sealed class Glycol : Component, IFluidDefinition
{
    // Specific heat, density and freezing point at 10, 20 ... 60 % by mass: Melinder's correlations (2010), as given in CoolProp.
    private static readonly (double SpecificHeat, double Density, double FreezingPoint)[][] Tables =
    [
        [(4115, 995, -2.9), (4040, 1001, -7.2), (3937, 1007, -12.8), (3802, 1013, -20.6), (3645, 1018, -32.2), (3476, 1021, -50.0)],
        [(4072, 1000, -3.4), (3951, 1012, -7.9), (3803, 1023, -14.6), (3635, 1035, -23.8), (3459, 1047, -36.0), (3272, 1058, -51.2)],
    ];

    [Parameter("Which glycol.", Default = "propylene")]
    public GlycolKind Kind { get; init; }

    [Parameter("%", "The glycol's share of the mass.", Default = "40 %", Min = 10, Max = 60)]
    public double Concentration { get; init; }

    public Fluid Fluid { get; private set; } = Fluid.Water;

    public override void Initialize(ComponentContext context)
    {
        var table = Tables[(int)Kind];
        var position = (Concentration * 10) - 1;
        var row = Math.Clamp((int)position, 0, table.Length - 2);
        var (low, high, share) = (table[row], table[row + 1], position - row);
        var curves = Kind == GlycolKind.Propylene ? Melinder.Propylene : Melinder.Ethylene;
        var freezingPoint = double.Lerp(low.FreezingPoint, high.FreezingPoint, share);
        Fluid = new Fluid(
            $"{Concentration * 100:0.#} % {(Kind == GlycolKind.Propylene ? "propylene" : "ethylene")} glycol",
            double.Lerp(low.SpecificHeat, high.SpecificHeat, share),
            double.Lerp(low.Density, high.Density, share),
            freezingPoint)
        {
            DensityAt = curves.Density(100 * Concentration, freezingPoint),
            ViscosityAt = curves.Viscosity(100 * Concentration, freezingPoint),
        };
    }
}
