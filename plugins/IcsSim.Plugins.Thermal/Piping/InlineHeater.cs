namespace IcsSim.Plugins.Thermal;

[Component("heater", "An in-line heater without thermal mass, which brings a colder stream up to its set point.")]
internal sealed class InlineHeater : Component
{
    private Shortfall shortfall;

    [Input("degC", "The outlet temperature to reach.")]
    public Input Setpoint { get; } = new();

    [Parameter("kW", "The most heat that it can give. Without it there is no limit.", Min = 0)]
    public double? MaxPower { get; init; }

    [Passage]
    public Passage Stream { get; } = new();

    [Output("W", "The heat that it gives to the stream.", Ledger = LedgerEntry.Gain)]
    public Output Power { get; } = new();

    [Output("W", "The further heat that it would take to reach the set point, where max_power is too small.")]
    public Output Unmet { get; } = new();

    public override void Evaluate(Step step)
    {
        var outlet = Math.Max(Setpoint.Value, Stream.InletTemperature);
        var needed = Stream.CapacityRate * (outlet - Stream.InletTemperature);
        var power = MaxPower is { } most ? Math.Min(needed, most * Stream.TimeShare) : needed;
        Stream.OutletTemperature = power < needed ? Stream.InletTemperature + (power / Stream.CapacityRate) : outlet;
        (Power.Value, Unmet.Value) = (power, needed - power);
    }

    // In a closed loop it charges a store, and only runs the longer.
    public override void Commit(Step step) => shortfall.Note(Stream.IsClosedLoop ? 0 : Unmet.Value, step);

    public override void Finish(ComponentContext context) => shortfall.Report(context);
}
