namespace IcsSim.Plugins.Thermal;

/// <summary>What a boiler does when less than its least output is needed.</summary>
internal enum LowLoad
{
    Cycle,
    StayOff,
}

[Component(
    "boiler",
    "A modulating boiler without thermal mass, which brings a stream towards its set point. It stands in the line to the taps, or with "
    + "a pump in a closed circuit through a coil. There full fire is normal, and no heat counts as unmet.")]
internal sealed class Boiler : Component
{
    private Switch? lit;
    private Shortfall tooSmall;
    private Shortfall unlit;

    [Parameter("kW", "The most heat that it gives to the water.", Above = 0)]
    public double Rating { get; init; }

    [Parameter("kW", "The least heat that it gives while it burns.", Default = "0 kW", Min = 0)]
    public double LeastOutput { get; init; }

    [Parameter("When less is needed, it cycles so that its mean is right, or stays off as an instantaneous heater does.",
        Default = "cycle")]
    public LowLoad BelowLeast { get; init; }

    [Input("", "Heat over fuel, on the calorific value by which the fuel is priced. It may follow the boiler's inlet_temperature.",
        Min = 0.2, Max = 1.2, Hint = "Write 90 %, with the sign.")]
    public Input Efficiency { get; } = new();

    [Input("degC", "The outlet temperature to reach.")]
    public Input Setpoint { get; } = new();

    [Passage]
    public Passage Stream { get; } = new();

    [Output("W", "The heat that it gives to the stream.", Ledger = LedgerEntry.Gain)]
    public Output Heat { get; } = new();

    [Output("W", "The fuel that it burns.")]
    public Output Fuel { get; } = new();

    [Output("", "The share of the time for which it burns.")]
    public Output Firing { get; } = new();

    [Output("W", "In the line to the taps: the further heat that it would take to reach the set point.")]
    public Output Unmet { get; } = new();

    // In W/K, while the water moves.
    private double RunningRate => Stream.CapacityRate / Stream.TimeShare;

    private double Lit => lit?.On ?? 1;

    public override void Initialize(ComponentContext context)
    {
        if (LeastOutput > Rating)
        {
            throw context.Error(nameof(LeastOutput), $"least_output ({LeastOutput / 1e3} kW) must not exceed rating ({Rating / 1e3} kW).");
        }

        lit = BelowLeast == LowLoad.StayOff ? context.AddSwitch(onAbove: 0, offBelow: 0) : null;
    }

    public override void Evaluate(Step step)
    {
        var needed = RunningRate * Math.Max(Setpoint.Value - Stream.InletTemperature, 0);
        var given = Lit * Math.Min(needed, Rating);
        Stream.OutletTemperature = Stream.InletTemperature + (given > 0 ? given / RunningRate : 0);
        (Heat.Value, Fuel.Value) = (Stream.TimeShare * given, Stream.TimeShare * given / Efficiency.Value);
        Firing.Value = given > 0 ? Stream.TimeShare * Math.Min(given / LeastOutput, Lit) : 0;
        Unmet.Value = Stream.IsClosedLoop ? 0 : Stream.TimeShare * (needed - given);
    }

    public override void Sense() =>
        lit?.Value = Stream.Flow > 0 ? Setpoint.Value - Stream.InletTemperature - (LeastOutput / RunningRate) : double.NegativeInfinity;

    public override void Commit(Step step) => (Lit < 1 ? ref unlit : ref tooSmall).Note(Unmet.Value, step);

    public override void Finish(ComponentContext context)
    {
        tooSmall.Report(context);
        unlit.Report(context, "It stays off because less than its least_output is needed");
    }
}
