namespace IcsSim.Plugins.Learned;

[Component("lr-storage", "The upper temperature of a solar tank by Kicsiny's piecewise linear regression, published or fitted. "
    + "It follows signals and has no energy balance, so it stands outside circuits and the ledger. The deck's step must be the model's.")]
internal sealed class LrStorage(IModelFiles models) : Component
{
    private readonly double[] signals = new double[3];
    private IStorageModel model = null!;
    private IModelRun runner = null!;
    private ModelPeriod period = null!;
    private int drivers;
    private double fittedStep;
    private double temperature;
    private double outside;
    private double coldest = double.PositiveInfinity;
    private double hottest = double.NegativeInfinity;

    [Parameter("A model file of the kind lr-storage, or 'kicsiny' for the coefficients of the paper's 2 m3 tank.", Default = "kicsiny")]
    public required FileName Model { get; init; }

    [Parameter("degC", "The temperature at the start.", Default = "20 degC")]
    public double InitialTemperature { get; init; }

    [Parameter("The time of solar noon on the run's clock; by default that of the model's log.")]
    public TimeSpan? SolarNoon { get; init; }

    [Input("degC", "The temperature at which the heating loop enters the tank.")]
    public Input InletTemperature { get; } = new();

    [Input("", "1 while the pump runs. It counts as on in a step if it runs for half of it.", Min = 0, Max = 1)]
    public Input Running { get; } = new();

    [Input("kg/s", "The draw from the tank.", Optional = true, Min = 0, AcceptsVolume = true)]
    public Input Load { get; } = new();

    [Input("degC", "A temperature to restart from at each midnight, as the model's validation does.", Optional = true)]
    public Input MidnightTemperature { get; } = new();

    [Output("degC", "The upper temperature at the start of the step.")]
    public Output Temperature { get; } = new();

    [Output("", "1 after a step in which a value lay outside the ranges of the fit.")]
    public Output Extrapolating { get; } = new();

    public override void Initialize(ComponentContext context)
    {
        model = models.Read(context, Model) as IStorageModel
            ?? throw context.Error(
                nameof(Model), "This is not an LR storage model. Run it with 'type: learned-model' or 'type: learned-ics'.");
        (fittedStep, drivers) = (model.Step!.Value, model.Drivers.Count);
        runner = (SolarNoon is { } noon ? model.WithSolarNoon(noon) : model).Start();
        context.StayOutsideLedger();
    }

    public override void Start(ComponentContext context)
    {
        if (Math.Abs(context.Clock.Step - fittedStep) > 1e-9)
        {
            throw context.Error(
                null, $"The model's coefficients hold for a step of {fittedStep} s only, but the deck's step is {context.Clock.Step} s. "
                + $"Set 'step: {fittedStep} s', or fit a model for this step.");
        }

        if (Load.IsConnected != (drivers == signals.Length))
        {
            context.Warn(Load.IsConnected ? "The model was fitted without a load, so it ignores 'load'."
                : "No 'load' is given, so the model sees no draws.");
        }

        period = new ModelPeriod(context.Clock, fittedStep, signals.Length);
        Temperature.Value = temperature = InitialTemperature;
    }

    public override double Advance(double time) => period.Begin();

    public override void Evaluate(Step step) =>
        (Temperature.Value, Extrapolating.Value) = (RestartsAt(step) ? MidnightTemperature.Value : temperature, outside);

    public override void Commit(Step step)
    {
        temperature = Temperature.Value;
        (signals[0], signals[1], signals[2]) = (InletTemperature.Value, Running.Value, Load.Value / Fluid.Water.Density);
        if (!period.Commit(signals, step, out var means))
        {
            return;
        }

        ReadOnlySpan<double> drive = [means[0], means[1] >= 0.5 ? 1 : 0, means[2]];
        runner.Correct(model.Outputs[0], temperature);
        runner.Predict(drive[..drivers], period.Middle);
        runner.Accept();
        (temperature, outside) = (runner.Outputs[0], runner.IsExtrapolating ? 1 : 0);
        (coldest, hottest) = (Math.Min(coldest, temperature), Math.Max(hottest, temperature));
    }

    public override void Finish(ComponentContext context)
    {
        runner.Report(context);
        if (coldest < 0 || hottest > 100)
        {
            context.Warn(
                $"The temperature ran from {coldest:G3} to {hottest:G3} degC, which is implausible for water: the model has drifted.");
        }
    }

    private bool RestartsAt(Step step) => MidnightTemperature.IsConnected && step.Start % Clock.Day == 0;
}
