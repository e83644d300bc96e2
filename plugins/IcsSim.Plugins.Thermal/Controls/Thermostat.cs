namespace IcsSim.Plugins.Thermal;

/// <summary>What a thermostat calls for.</summary>
internal enum ThermostatMode
{
    Heating,
    Cooling,
}

[Component(
    "thermostat",
    "Calls for heat from the moment that its sensor falls below the dead band until it reaches the set point. For cooling, the band "
    + "lies above the set point.")]
internal sealed class Thermostat : Component
{
    private Switch calling = null!;

    [Input("degC", "The temperature that it watches.", Sensor = true)]
    public Input Sensor { get; } = new();

    [Input("degC", "A second sensor, which must reach the set point to turn it off. Without it, 'sensor' does both.",
        Optional = true, Sensor = true)]
    public Input StopSensor { get; } = new();

    [Input("degC", "It turns off here.", Sensor = true)]
    public Input Setpoint { get; } = new();

    [Parameter("K", "It turns on this far from the set point.", Default = "5 K", Min = 0)]
    public double DeadBand { get; init; }

    [Parameter("Whether it is on while the sensor is too cold, or while it is too warm.", Default = "heating")]
    public ThermostatMode Mode { get; init; }

    [Input("", "The share of the time for which its call is passed on, such as a timer's output.", Default = "1", Min = 0, Max = 1)]
    public Input Enabled { get; } = new();

    [Output("", "1 while it is on; the share of the time where it cycles too fast to follow.")]
    public Output On { get; } = new();

    public override void Initialize(ComponentContext context) => calling = context.AddSwitch(onAbove: DeadBand, offBelow: 0);

    public override void Evaluate(Step step) => On.Value = calling.On * Enabled.Value;

    public override void Sense() => calling.Value = !StopSensor.IsConnected ? Gap(Sensor)
        : Latch.Value(calling, Gap(Sensor) - DeadBand, Gap(StopSensor)) + (calling.On > 0 ? 0 : DeadBand);

    private double Gap(Input sensor) => (Setpoint.Value - sensor.Value) * (Mode == ThermostatMode.Heating ? 1 : -1);
}
