using IcsSim;

namespace ReadingPlugin;

[Component("forecast", "One step of a model from a state of 40 degC.")]
public sealed class Forecast(IModelFiles models) : Component
{
    private IModelRun run = null!;

    [Parameter("The model.")] public required FileName Model { get; init; }
    [Parameter("The values of its drivers, in SI units.")] public required IReadOnlyList<double> Drivers { get; init; }
    [Output("", "Its first output, in SI units.")] public Output Value { get; } = new();

    public override void Initialize(ComponentContext context) => run = models.Read(context, Model).Start();

    public override void Evaluate(Step step)
    {
        var morning = new DateTime(2001, 7, 1, 9, 0, 0);
        run.Prime([.. Drivers], [40], morning);
        run.Predict([.. Drivers], morning);
        Value.Value = run.Outputs[0];
    }
}
