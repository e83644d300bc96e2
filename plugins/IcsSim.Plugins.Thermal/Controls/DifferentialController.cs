namespace IcsSim.Plugins.Thermal;

[Component(
    "differential-controller",
    "Runs a pump while one temperature is enough above another, and switches at the moment that a threshold is crossed. Where running "
    + "would stop it at once and stopping would start it, it runs for the share of the time that holds the difference at 'turn_off'.")]
internal sealed class DifferentialController : Component
{
    private Switch difference = null!;
    private Switch? tripped;

    [Input("degC", "The hot sensor, usually the collector's outlet.", Sensor = true)]
    public Input Hot { get; } = new();

    [Input("degC", "The cold sensor, usually low in the tank.", Sensor = true)]
    public Input Cold { get; } = new();

    [Parameter("K", "It starts when hot exceeds cold by more than this.", Default = "7 K", Min = 0)]
    public double TurnOn { get; init; }

    [Parameter("K", "It stops when the difference falls below this.", Default = "2 K", Min = 0)]
    public double TurnOff { get; init; }

    [Input("degC", "The sensor for the high limit, usually at the top of the tank. Without it, the cold sensor serves.",
        Optional = true, Sensor = true)]
    public Input LimitSensor { get; } = new();

    [Parameter("degC", "It stops when the limit sensor reaches this. Without it there is no limit.")]
    public double? HighLimit { get; init; }

    [Parameter("K", "After the high limit it may start again once that sensor has fallen by this much.", Default = "5 K", Min = 0)]
    public double LimitBand { get; init; }

    [Input("", "It stays off while this is 0. Between 0 and 1, the share of the time for which it may run.", Default = "1")]
    public Input Enabled { get; } = new();

    [Output("", "The share of the time for which it runs.")]
    public Output Running { get; } = new();

    private double Allowed => Math.Min(Math.Abs(Enabled.Value), 1) * (1 - (tripped?.On ?? 0));

    public override void Initialize(ComponentContext context)
    {
        if (TurnOff > TurnOn)
        {
            throw context.Error(nameof(TurnOff), $"turn_off ({TurnOff} K) must not exceed turn_on ({TurnOn} K).");
        }

        difference = context.AddSwitch(TurnOn, TurnOff);

        // A sensor that a relief valve holds at the limit has reached it.
        tripped = HighLimit is { } limit ? context.AddSwitch(limit - 1e-9, limit - 1e-9 - LimitBand) : null;
    }

    public override void Start(ComponentContext context)
    {
        if (LimitSensor.IsConnected && HighLimit is null)
        {
            throw context.Error(nameof(LimitSensor), "A limit_sensor needs a high_limit, such as 90 degC.");
        }
    }

    public override void Evaluate(Step step) => Running.Value = difference.On * Allowed;

    public override void Sense()
    {
        difference.Value = Allowed > 0 ? Hot.Value - Cold.Value : double.NegativeInfinity;
        tripped?.Value = LimitSensor.IsConnected ? LimitSensor.Value : Cold.Value;
    }
}
