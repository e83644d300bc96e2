namespace IcsSim.Plugins.Learned;

[Component(
    "learned-model",
    "Runs any regression, GMDH or network file as a black box between signals. The log's columns that it needs go under "
    + "'inputs'; it computes derived, lagged and calendar columns itself, and has an output for each column that it predicts. "
    + "A model with lags moves on at its own step, and its outputs are its prediction for that step's end. It stands outside the ledger.")]
internal sealed class LearnedModel(IModelFiles models) : Component
{
    private IModelRun runner = null!;
    private Clock clock = null!;
    private ModelPeriod? period;
    private Input[] inputs = [];
    private Output[] outputs = [];
    private (ModelColumn Column, Output Port)[] states = [];
    private double[] values = [];
    private double[] initial = [];
    private double? ownStep;
    private bool hasHistory;

    [Parameter("The model file, or the name of a bundled one.")]
    public required FileName Model { get; init; }

    [Parameter("The value at the start of each column that the model feeds back, as in { water: 20 degC }.")]
    public IReadOnlyDictionary<string, Quantity>? Initial { get; init; }

    [Output("", "1 while an input lies outside the ranges of the fit.")]
    public Output Extrapolating { get; } = new();

    public override void Initialize(ComponentContext context)
    {
        var model = models.ReadRegression(context, Model, nameof(Model));
        (runner, ownStep) = (model.Start(), model.IsDynamic ? model.Step : null);
        inputs = [.. model.Drivers.Select(driver => context.AddInput(driver.PortName(), driver.Unit))];
        outputs = [.. model.Outputs.Select(output => context.AddOutput(output.PortName(), output.Unit))];
        var fedBack = model.States.OfType<ModelColumn>().ToList();
        states = [.. fedBack.Except(model.Outputs).Select(state => (state, context.AddOutput(state.PortName(), state.Unit)))];
        values = new double[inputs.Length];
        if (Initial?.Keys.Except(fedBack.Select(ModelColumns.PortName)).FirstOrDefault() is { } unknown)
        {
            throw context.Error(nameof(Initial),
                $"The model does not feed back '{unknown}'. {Suggestion.For(unknown, fedBack.Select(ModelColumns.PortName))}");
        }

        initial = [.. model.States.Select(state => state is null ? 0
            : Initial is not null && Initial.TryGetValue(state.PortName(), out var given) ? state.ValueOf(given, context, nameof(Initial))
            : throw context.Error(nameof(Initial), $"The model feeds back '{state.PortName()}', so it needs a start, as in "
                + $"'initial: {{ {state.PortName()}: {$"{state.Unit.FromSi(20):G5} {state.Unit.Symbol}".TrimEnd()} }}'."))];
        if ((model.IsDynamic || model.Outputs.Any(output => output.Measures("J"))) && model.Step is { } step)
        {
            context.Note($"The model's outputs are for a step of {step} s, whatever the deck's step.");
        }

        context.StayOutsideLedger();
    }

    public override void Start(ComponentContext context)
    {
        clock = context.Clock;
        period = ownStep is { } length ? new ModelPeriod(clock, length, inputs.Length) : null;
    }

    public override double Advance(double time) => period?.Begin() ?? double.PositiveInfinity;

    public override void Evaluate(Step step)
    {
        for (var at = 0; at < inputs.Length; at++)
        {
            values[at] = inputs[at].Value;
        }

        var means = period is null ? values : period.MeansWith(values, step);
        var time = period?.Middle ?? clock.ToDate((step.Start + step.End) / 2);
        if (!hasHistory)
        {
            runner.Prime(means, initial, time);
        }

        runner.Predict(means, time);
        for (var at = 0; at < outputs.Length; at++)
        {
            outputs[at].Value = runner.Outputs[at];
        }

        foreach (var (column, port) in states)
        {
            port.Value = runner[column];
        }

        Extrapolating.Value = runner.IsExtrapolating ? 1 : 0;
    }

    public override void Commit(Step step)
    {
        if (period?.Commit(values, step, out _) != false)
        {
            runner.Accept();
            hasHistory = true;
        }
    }

    public override void Finish(ComponentContext context) => runner.Report(context);
}
