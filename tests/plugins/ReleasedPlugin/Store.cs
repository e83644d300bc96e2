using IcsSim;

namespace ReleasedPlugin;

/// <summary>As it was written for release 0.1.0, with that release's services and its hints for loops. It must never change.</summary>
[Component("released-store", "A fully mixed store that loses heat to the air around it.")]
public sealed class Store(ISharedCache cache, ICodeConsent consent) : Component
{
    private double temperature = 20, mean, next;

    [Parameter("kJ/K", "Its heat capacity.", Above = 0)] public double Capacity { get; init; }
    [Parameter("W/K", "Its loss coefficient.", Default = "2 W/K", Min = 0)] public double Ua { get; init; }
    [Input("degC", "The temperature around it.")] public Input Ambient { get; } = new();
    [Passage] public Passage Stream { get; } = new() { IsSmooth = true };
    [Output("W", "The heat that it loses.", Ledger = LedgerEntry.Loss)] public Output Loss { get; } = new();

    public override double StoredEnergy => Capacity * temperature;

    public override void Start(ComponentContext context)
    {
        context.Note(cache.GetOrAdd(typeof(Store), () => $"Allowed: {consent.Allows(typeof(Store).Assembly.Location)}"));
        Stream.InletCapacity = Capacity;
    }

    public override void Evaluate(Step step)
    {
        var inlet = Stream.InletTemperatureAt(temperature);
        var heatFlow = (Stream.CapacityRate * (inlet - temperature)) + (Ua * (Ambient.Value - temperature));
        var conductance = (Stream.CapacityRate * (1 - Stream.ReturnShare)) + Ua;
        mean = temperature + MixedNode.MeanRise(heatFlow, conductance, Capacity, step.Duration);
        (Stream.OutletTemperature, Loss.Value) = (mean, Ua * (mean - Ambient.Value));
    }

    public override void Settle(Step step) =>
        next = temperature + (((Stream.CapacityRate * (Stream.InletTemperature - mean)) - Loss.Value) * step.Duration / Capacity);

    public override void Commit(Step step) => temperature = next;
}
