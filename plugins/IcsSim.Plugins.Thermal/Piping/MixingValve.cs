namespace IcsSim.Plugins.Thermal;

[Component(
    "mixing-valve",
    "A thermostatic valve with two inlets, valve.hot and valve.cold. It takes from each the share that brings its outlet nearest to the "
    + "set point. If neither is warm enough, it takes all from the hot inlet.")]
internal sealed class MixingValve : Component
{
    private Passage hot = null!;
    private Passage cold = null!;
    private double mass;
    private double massWithWarmerCold;

    [Input("degC", "The outlet temperature to aim for.")]
    public Input Setpoint { get; } = new();

    [Passage(PassageRole.Junction)]
    public Passage Stream { get; } = new();

    [Output("", "The share of the flow that comes from the hot inlet.")]
    public Output HotShare { get; } = new();

    /// <summary>The share of hot water that gives the set point, or comes nearest to it.</summary>
    public static double Share(double hot, double cold, double setpoint) =>
        Math.Max(hot, cold) > setpoint && hot != cold ? Math.Clamp((setpoint - cold) / (hot - cold), 0, 1) : 1;

    public override void Initialize(ComponentContext context) =>
        (hot, cold) = (context.AddInlet("hot", setsFlow: true), context.AddInlet("cold", setsFlow: false));

    public override void Evaluate(Step step)
    {
        HotShare.Value = Share(hot.InletTemperature, cold.InletTemperature, Setpoint.Value);
        hot.Flow = HotShare.Value * Stream.Flow;
    }

    public override void Commit(Step step)
    {
        mass += Stream.Flow * step.Duration;
        massWithWarmerCold += cold.InletTemperature > hot.InletTemperature ? Stream.Flow * step.Duration : 0;
    }

    public override void Finish(ComponentContext context)
    {
        if (massWithWarmerCold > 0.95 * mass)
        {
            context.Warn("Its cold inlet was nearly always warmer than its hot one. Check that the two are not swapped.");
        }
    }
}
