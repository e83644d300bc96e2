namespace IcsSim.Plugins.Thermal;

[Component(
    "differential-controller",
    "Runs a pump while one temperature is enough above another. Where running would stop it and stopping would start it, it runs "
    + "for the fraction of the step that holds the difference at 'turn_off'.")]
internal sealed class DifferentialController : Controller
{
    // Steps that would cross the high limit are halved until the sensor rises by no more than this in one, in K.
    private const double LimitResolution = 0.5;

    // In s. While the water's next round would bring it back above the limit, a step's means may hide a sudden rise at its end.
    private const double StepNearLimit = 600;

    private DutySearch search;
    private Input guarded = null!;
    private double lastGuarded = double.NaN;
    private double lastDuration;
    private bool wasRunning;
    private bool wasTripped;
    private bool tripped;

    [Input("degC", "The hot sensor, usually the collector's outlet.")]
    public Input Hot { get; } = new();

    [Input("degC", "The cold sensor, usually low in the tank.")]
    public Input Cold { get; } = new();

    [Parameter("K", "It starts when hot exceeds cold by more than this.", Default = "7 K", Min = 0)]
    public double TurnOn { get; init; }

    [Parameter("K", "It stops when the difference falls below this.", Default = "2 K", Min = 0)]
    public double TurnOff { get; init; }

    [Input("degC", "The sensor for the high limit, usually at the top of the tank. Without it, the cold sensor serves.", Optional = true)]
    public Input LimitSensor { get; } = new();

    [Parameter("degC", "It stops when the limit sensor reaches this. Without it there is no limit.")]
    public double? HighLimit { get; init; }

    [Parameter("K", "After the high limit it may start again once that sensor has fallen by this much.", Default = "5 K", Min = 0)]
    public double LimitBand { get; init; }

    [Input("", "It stays off while this is 0.", Default = "1")]
    public Input Enabled { get; } = new();

    [Output("", "The fraction of the step for which it runs.")]
    public Output Running { get; } = new();

    public override void Start(ComponentContext context)
    {
        if (TurnOff > TurnOn)
        {
            throw context.Error(nameof(TurnOff), $"turn_off ({TurnOff} K) must not exceed turn_on ({TurnOn} K).");
        }

        if (LimitSensor.IsConnected && HighLimit is null)
        {
            throw context.Error(nameof(LimitSensor), "A limit_sensor needs a high_limit, such as 90 degC.");
        }

        search = new DutySearch(TurnOn, TurnOff);
        guarded = LimitSensor.IsConnected ? LimitSensor : Cold;
    }

    public override void Propose(Step step)
    {
        search.Begin(wasRunning);
        tripped = false;
        Running.Value = search.Duty;
    }

    public override bool Revise(Step step)
    {
        if (HighLimit is { } limit)
        {
            if (Running.Value > 0 && Hot.Value + (Hot.Value - Cold.Value) > limit)
            {
                step.Limit(StepNearLimit);
            }

            var rise = (guarded.Value - lastGuarded) * step.Duration / ((step.Duration + lastDuration) / 2);
            if (Running.Value > 0 && rise > LimitResolution && guarded.Value + (rise / 2) > limit && step.Duration > 1)
            {
                step.Limit(step.Duration / 2);
                return false;
            }

            tripped |= guarded.Value >= limit - (wasTripped ? LimitBand : 0);
        }

        var duty = tripped || Enabled.Value == 0 ? search.Stop() : search.Next(Hot.Value, Cold.Value);
        var changed = duty != Running.Value;
        Running.Value = duty;
        return changed;
    }

    // A pump that cycles has stopped now and then, so it goes on only if it could start afresh.
    public override void Commit(Step step) =>
        (wasRunning, wasTripped, lastGuarded, lastDuration) = (Running.Value == 1, tripped, guarded.Value, step.Duration);
}
