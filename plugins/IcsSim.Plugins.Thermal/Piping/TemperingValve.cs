namespace IcsSim.Plugins.Thermal;

[Component(
    "tempering-valve",
    "Mixes cold water into a stream that is too hot, and so takes less from the store. It cannot warm a stream that is too cold.")]
internal sealed class TemperingValve : Component
{
    private Output coldTemperature = null!;

    [Input("degC", "The outlet temperature not to exceed.")]
    public Input Setpoint { get; } = new();

    [Parameter("Where the cold water comes from.")]
    public required IWaterSource Cold { get; init; }

    [Passage(PassageRole.Mixer)]
    public Passage Stream { get; } = new();

    [Output("", "The share of the flow that comes from the hot side.")]
    public Output HotShare { get; } = new();

    public override void Start(ComponentContext context) => coldTemperature = Cold.Temperature;

    public override void Evaluate(Step step)
    {
        HotShare.Value = MixingValve.Share(Stream.InletTemperature, coldTemperature.Value, Math.Max(Setpoint.Value, coldTemperature.Value));
        Stream.Mix(HotShare.Value, coldTemperature.Value);
    }
}
