namespace IcsSim.Plugins.Thermal;

/// <summary>Where a heat pump's test points measure the water.</summary>
internal enum CondenserEnd
{
    Inlet,
    Outlet,
}

[Component(
    "heat-pump",
    "An air-source heat pump outside the tank, with its own pump and without thermal mass. A single-pass unit sets its flow so that the "
    + "water leaves at the set point. A multi-pass unit has a fixed flow. For a wrapped condenser, see the tank's 'heat_pump'.")]
internal sealed class ExternalHeatPump : Component
{
    // In K. A single-pass unit's pump is at full speed when it warms the water by this much (assumed).
    private const double LeastRise = 5;

    private Compressor compressor = null!;
    private double water;
    private double runningSeconds;
    private double futileSeconds;

    [Parameter("Its performance and its lock-outs.", Name = "compressor")]
    public required CompressorSettings Settings { get; init; }

    [Parameter("Whether the test points give the water that enters or that leaves. In 'A7/W55' it is the water that leaves.")]
    public CondenserEnd RatedOn { get; init; }

    [Parameter("kg/s", "The flow of a multi-pass unit. Without it, the unit is single-pass.", Above = 0, AcceptsVolume = true)]
    public double? MultiPassFlow { get; init; }

    [Parameter("A glycol or fluid component for the whole circuit. Without it, the circuit holds water.")]
    public IFluidDefinition? Fluid { get; init; }

    [Input("degC", "The air that enters the evaporator.")]
    public Input Air { get; } = new();

    [Input("degC", "The outlet temperature of a single-pass unit; the highest of a multi-pass unit, which turns down to keep to it.")]
    public Input Setpoint { get; } = new();

    [Input("", "The share of the time for which it is called, such as a thermostat's 'on'.", Min = 0, Max = 1)]
    public Input Call { get; } = new();

    [Passage(PassageRole.Pump)]
    public Passage Stream { get; } = new();

    [Output("W", "The electricity that it draws.", Ledger = LedgerEntry.Gain)]
    public Output Power { get; } = new();

    [Output("W", "The heat that it takes from the air.", Ledger = LedgerEntry.Gain)]
    public Output AirHeat { get; } = new();

    [Output("W", "The heat that it gives to the stream.")]
    public Output Heat { get; } = new();

    [Output("", "The share of the time for which it runs.")]
    public Output Running { get; } = new();

    [Output("", "1 while the air is too cold or too warm for it, else 0.")]
    public Output LockedOut { get; } = new();

    public override void Initialize(ComponentContext context)
    {
        compressor = Settings.Fault() is { } fault ? throw context.Error(nameof(Settings), fault) : new Compressor(Settings, context);
        Stream.Fluid = Fluid?.Fluid ?? Stream.Fluid;
    }

    public override void Evaluate(Step step)
    {
        var (inlet, specificHeat) = (Stream.InletTemperature, Stream.Fluid.SpecificHeat);
        var (rise, cop, flow) = (Math.Max(Setpoint.Value - inlet, 0), 0.0, 0.0);

        // A multi-pass unit's outlet and its heat depend on one another, but so weakly that a few rounds settle them.
        for (var round = RatedOn == CondenserEnd.Outlet && MultiPassFlow is not null ? 6 : 1; round > 0; round--)
        {
            water = RatedOn == CondenserEnd.Inlet ? inlet : inlet + rise;
            (var power, cop) = compressor.Map.At(Air.Value, water);
            flow = MultiPassFlow ?? power * cop / (specificHeat * Math.Max(rise, LeastRise));
            rise = Math.Clamp(Setpoint.Value - inlet, 0, power * cop / (specificHeat * flow));
        }

        (LockedOut.Value, Running.Value) = (compressor.LockedOut, Call.Value * (1 - compressor.LockedOut));
        (Stream.Flow, Stream.TimeShare, Stream.OutletTemperature) = (Running.Value * flow, Running.Value, inlet + rise);
        Heat.Value = Running.Value * flow * specificHeat * rise;
        (Power.Value, AirHeat.Value) = (Heat.Value / cop, Heat.Value * (1 - (1 / cop)));
    }

    public override void Sense() => compressor.Sense(Air.Value, Call.Value > 0);

    public override void Commit(Step step)
    {
        compressor.Commit(step, Call.Value, Heat.Value > 0 ? Running.Value : 0, Air.Value, water);
        runningSeconds += Running.Value * step.Duration;
        futileSeconds += Stream.InletTemperature > Setpoint.Value - 1 ? Running.Value * step.Duration : 0;
    }

    public override void Finish(ComponentContext context)
    {
        compressor.Report(standsAlone: false);
        if (futileSeconds > 0.25 * runningSeconds)
        {
            context.Warn($"For {futileSeconds / 3600:0.#} h it was called while its inlet was within 1 K of its setpoint. "
                + "Its thermostat may never be satisfied: set that a few kelvins lower than the heat pump.");
        }
    }
}
