namespace IcsSim.Plugins.Thermal;

[Component(
    "pipe",
    "A pipe that loses heat to its surroundings. With a diameter or a wall capacity it has thermal mass, as mixed segments in a row; "
    + "without, its outlet follows the steady exponential decay.")]
internal sealed class Pipe : Component
{
    private double conductance;
    private MixedVolumes? segments;
    private double[] losses = [];
    private TubeDuct duct = null!;
    private FrostWatch frost;

    [Parameter("m", "Needed for the figures that are given per metre.", Above = 0)]
    public double? Length { get; init; }

    [Parameter("W/mK", "The loss coefficient per metre.", Min = 0)]
    public double? LossPerLength { get; init; }

    [Parameter("W/K", "The loss coefficient of the whole pipe, in place of 'loss_per_length'.", Min = 0)]
    public double? Ua { get; init; }

    [Parameter("mm", "The bore, which gives the mass of fluid that it holds.", Above = 0)]
    public double? Diameter { get; init; }

    [Parameter("mm", "For a loop without a pump: the bore of a pipe that is to have friction but no mass. Otherwise 'diameter' serves.",
        Min = 1)]
    public double? Bore { get; init; }

    [Parameter("For a loop without a pump: the sum of the loss coefficients K of its bends and ends. The default is assumed.",
        Default = "2.5", Min = 0)]
    public double Fittings { get; init; }

    [Parameter("For a loop without a pump: a glycol or fluid component for the whole loop.")]
    public IFluidDefinition? Fluid { get; init; }

    [Parameter("J/mK", "The heat capacity of the wall, per metre.", Min = 0)]
    public double? WallCapacity { get; init; }

    [Parameter("The mixed segments of a pipe with thermal mass.", Default = "4", Min = 1, Max = 200)]
    public int Segments { get; init; }

    [Parameter("degC", "At the start of the run.", Default = "20 degC")]
    public double InitialTemperature { get; init; }

    [Input("degC", "The temperature around it, such as weather.air_temperature.")]
    public Input Ambient { get; } = new();

    [Passage]
    public Passage Stream { get; } = new();

    [Output("W", "Heat lost to the surroundings.", Ledger = LedgerEntry.Loss)]
    public Output Loss { get; } = new();

    public override double StoredEnergy => segments?.StoredEnergy ?? 0;

    public override void Initialize(ComponentContext context)
    {
        if (Ua is null == LossPerLength is null)
        {
            throw context.Error(nameof(Ua), "Give either 'ua', such as 2 W/K, or 'length' and 'loss_per_length', such as 0.2 W/mK.");
        }

        if (Length is null && (LossPerLength ?? Diameter ?? WallCapacity) is not null)
        {
            throw context.Error(null, "It needs a 'length' for its loss_per_length, diameter or wall_capacity.");
        }

        conductance = Ua ?? (LossPerLength * Length) ?? 0;
        Stream.Fluid = Fluid?.Fluid ?? Stream.Fluid;
        Stream.Duct = duct = new TubeDuct(Stream, Bore ?? Diameter ?? 0, Length ?? 0) { Fittings = Fittings };
    }

    public override void Start(ComponentContext context)
    {
        var fluidPerLength = Math.PI / 4 * Math.Pow(Diameter ?? 0, 2) * Stream.Fluid.Density * Stream.Fluid.SpecificHeat;
        var capacity = (Length ?? 0) * (fluidPerLength + (WallCapacity ?? 0));
        losses = [.. Enumerable.Repeat(conductance / Segments, Segments)];
        duct.Volumes = segments =
            capacity > 0 ? new MixedVolumes(capacity / Segments, [.. Enumerable.Repeat(InitialTemperature, Segments)]) : null;
    }

    public override void Evaluate(Step step)
    {
        if (segments is null)
        {
            // It loses heat only while its pump runs. But the least heat capacity bridges the pauses of a pump that cycles fast.
            var losing = conductance * (Stream.IsCycling ? 1 : Stream.TimeShare);
            var decay = losing > 0 ? Math.Exp(-losing / Stream.CapacityRate) : 1;
            duct.Limit = Ambient.Value;
            Stream.OutletTemperature = Ambient.Value + ((Stream.InletTemperature - Ambient.Value) * decay);
            Loss.Value = Stream.CapacityRate * (Stream.InletTemperature - Ambient.Value) * (1 - decay);
            return;
        }

        segments.Begin(step);
        segments.Exchange(losses, Ambient.Value);
        segments.IntegrateAlong(Stream);
        Loss.Value = conductance * (segments.Mean - Ambient.Value);
    }

    public override void Commit(Step step)
    {
        segments?.Commit();
        frost.Note(Stream.OutletTemperature, Stream.Fluid, step);
    }

    public override void Finish(ComponentContext context) => frost.Report(context, Stream.Fluid);
}
