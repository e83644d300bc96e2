namespace IcsSim.Plugins.Thermal;

[Component("check-valve", "Keeps a loop without a pump from flowing backwards at night. It is a light flap, with no spring to open.")]
internal sealed class CheckValve : Component
{
    [Parameter("mm", "The bore to which its loss coefficient refers.", Default = "20 mm", Min = 1)]
    public double Bore { get; init; }

    [Parameter("Its loss coefficient K. The default is assumed, as that of a swing check valve.", Default = "2", Min = 0)]
    public double Fittings { get; init; }

    [Passage]
    public Passage Stream { get; } = new();

    public override void Initialize(ComponentContext context) => Stream.Duct = new Flap(this);

    public override void Evaluate(Step step) => Stream.OutletTemperature = Stream.InletTemperature;

    private sealed class Flap(CheckValve valve) : Duct
    {
        public override bool IsOneWay => true;

        public override double Density() => valve.Stream.Fluid.DensityAt!(valve.Stream.InletTemperature);

        public override double PressureDrop(double flow) =>
            Friction.PressureDrop(valve.Stream.Fluid, valve.Stream.InletTemperature, flow, valve.Bore, 0, valve.Fittings);
    }
}
