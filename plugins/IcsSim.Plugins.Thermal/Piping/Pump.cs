namespace IcsSim.Plugins.Thermal;

[Component("pump", "Sets the flow of its branch, and draws electricity while it runs. While it stands, it lets nothing through.")]
internal sealed class Pump : Component
{
    private double partTimeSeconds;

    [Input("kg/s", "The mass flow while it runs.", Optional = true, Min = 0, Hint = "For litres, use 'volume_flow'.")]
    public Input Flow { get; } = new();

    [Input("l/h", "The volume flow while it runs, in place of 'flow'.", Optional = true, Min = 0)]
    public Input VolumeFlow { get; } = new();

    [Input("", "The share of the time for which it runs, at its full flow.", Default = "1", Min = 0, Max = 1)]
    public Input Running { get; } = new();

    [Input("", "The share of its flow that it gives while it runs. Its electricity goes with the cube of this.",
        Default = "1", Min = 0, Max = 1)]
    public Input Speed { get; } = new();

    [Parameter("W", "The electricity that it draws while it runs at full speed.", Default = "0", Min = 0)]
    public double RatedPower { get; init; }

    [Parameter("The share of that electricity which warms the fluid.", Default = "0", Min = 0, Max = 1)]
    public double HeatShare { get; init; }

    [Parameter("A glycol or fluid component for the whole circuit. Without it, the circuit holds water.")]
    public IFluidDefinition? Fluid { get; init; }

    [Passage(PassageRole.Pump)]
    public Passage Stream { get; } = new();

    [Output("W", "The electricity that it draws.")]
    public Output Power { get; } = new();

    [Output("W", "The part of it that warms the fluid.", Ledger = LedgerEntry.Gain)]
    public Output Heat { get; } = new();

    public override void Initialize(ComponentContext context) => Stream.Fluid = Fluid?.Fluid ?? Stream.Fluid;

    public override void Start(ComponentContext context)
    {
        if (Flow.IsConnected == VolumeFlow.IsConnected)
        {
            throw context.Error(nameof(VolumeFlow), "Give either 'flow', such as 0.06 kg/s, or 'volume_flow', such as 200 l/h.");
        }
    }

    public override void Evaluate(Step step)
    {
        var flow = Running.Value * Speed.Value * (Flow.Value + (VolumeFlow.Value * Stream.Fluid.Density));
        var power = flow > 0 ? Running.Value * Speed.Value * Speed.Value * Speed.Value * RatedPower : 0;
        var heat = power * HeatShare;
        (Stream.Flow, Stream.TimeShare, Power.Value, Heat.Value) = (flow, Running.Value, power, heat);
        Stream.OutletTemperature = Stream.InletTemperature + (heat > 0 ? heat / Stream.CapacityRate : 0);
    }

    public override void Commit(Step step) => partTimeSeconds += Running.Value is > 0 and < 1 && !Stream.IsCycling ? step.Duration : 0;

    public override void Finish(ComponentContext context)
    {
        if (partTimeSeconds > 0.05 * (context.Clock.End - context.Clock.Start))
        {
            context.Note(
                $"In {partTimeSeconds / 3600:0} h it ran at full flow for a share of the time. For a steady, lower flow, use 'speed'.");
        }
    }
}
