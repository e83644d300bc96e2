namespace IcsSim.Plugins.Learned;

/// <remarks>
/// A model learned without draws says how fast the closed heater warms or cools. That rate acts on mixed tanks in series, through
/// which draws displace water, so the water's energy balance holds whatever the model says.
/// </remarks>
[Component(
    "learned-ics",
    "An ICS heater whose gains and losses come from a GMDH, network or regression file. The model predicts the energy "
    + "stored in a step, or each tank's temperature. Its columns irradiance, air_temperature, wind_speed, incidence_angle, daylight and "
    + "water_temperature are supplied; any other goes under 'inputs'. Nothing is clamped: extrapolation and drift are reported.")]
internal sealed class LearnedIcs(IModelFiles models) : Component
{
    private const double MostDisplacedInStep = 0.1;

    private HeaterModel heater = null!;
    private ModelPeriod period = null!;
    private Plausibility plausibility = null!;
    private Output[] tankTemperatures = [];
    private double[] start = [], end = [], periodStart = [], gains = [];
    private double tankCapacity;

    [Parameter("The plane of its aperture.")]
    public required ISurface Surface { get; init; }

    [Parameter("The model file, or the name of a bundled one.")]
    public required FileName Model { get; init; }

    [Parameter("l", "The water in all its tanks. With a model that follows the water temperature, a volume other than the tested one "
        + "stands for a heater scaled in proportion; with any other, give the tested volume.", Above = 0)]
    public double Volume { get; init; }

    [Parameter("F_E: the water's share of the heat capacity of water and vessel.", Default = "1", Above = 0, Max = 1)]
    public double EnthalpyFactor { get; init; }

    [Parameter("degC", "The temperature of the water at the start.", Default = "20 degC", Min = -30, Max = 200)]
    public double InitialTemperature { get; init; }

    [Parameter("Other ranges over which the model's variables are scaled to -1..1, as in { wind_speed: [0 m/s, 8 m/s] }. "
        + "This changes the model, and is meant for a published one whose ranges are unknown.")]
    public IReadOnlyDictionary<string, IReadOnlyList<Quantity>>? Ranges { get; init; }

    [Passage(Optional = true)]
    public Passage Water { get; } = new();

    [Output("degC", "The mean temperature of all its water. That of each tank is temperature_1 (at the inlet), temperature_2 and so on.")]
    public Output Temperature { get; } = new();

    [Output("W", "The model's net heat flow into the heater: sun less loss. It is 0 for a model that gives temperatures outright.",
        Ledger = LedgerEntry.Gain)]
    public Output NetGain { get; } = new();

    [Output("", "1 while an input lies outside the model's ranges; its total is a duration.")]
    public Output Extrapolating { get; } = new();

    public override double StoredEnergy => heater.Form == HeaterForm.Temperatures ? 0 : tankCapacity * Sum(start);

    public override void Initialize(ComponentContext context)
    {
        var model = Rescale(models.ReadRegression(context, Model, nameof(Model)), context);
        heater = new HeaterModel(model, Surface, context, nameof(Model));
        tankTemperatures =
            [.. Enumerable.Range(1, heater.Tanks).Select(number => context.AddOutput($"temperature_{number}", Unit.Parse("degC")))];
        if (heater.Form == HeaterForm.Temperatures)
        {
            context.StayOutsideLedger();
        }
    }

    public override void Start(ComponentContext context)
    {
        if (heater.Form == HeaterForm.Temperatures && Water.IsConnected)
        {
            throw context.Error(nameof(Model), "This model gives temperatures without seeing those before, so it cannot answer for a draw. "
                + "Take the heater out of the circuit, or fit a model whose inputs include each tank's '.lag1'.");
        }

        if (heater.Form == HeaterForm.Heat && !heater.SeesWater)
        {
            context.Warn(
                "The model does not see the water temperature, so its losses neither grow as the tank warms nor fall after a draw, "
                + "and a long run may drift without bound.");
        }

        tankCapacity = Volume * Water.Fluid.Density * Water.Fluid.SpecificHeat / EnthalpyFactor / heater.Tanks;
        start = [.. Enumerable.Repeat(InitialTemperature, heater.Tanks)];
        (end, periodStart, gains) = ([.. start], [.. start], new double[start.Length]);
        period = new ModelPeriod(context.Clock, heater.Step ?? context.Clock.Step, heater.Drivers.Length);
        plausibility = new Plausibility(InitialTemperature);
        Water.OutletTemperature = Temperature.Value = InitialTemperature;
        Array.ForEach(tankTemperatures, output => output.Value = InitialTemperature);
    }

    public override double Advance(double time) => period.Begin();

    public override void Evaluate(Step step)
    {
        heater.ReadDrivers(start[0]);
        heater.Predict(heater.Drivers, start, period.Middle);
        var (rate, upstream, sum) = (Water.CapacityRate, Water.InletTemperature, 0.0);
        for (var tank = 0; tank < start.Length; tank++)
        {
            if (heater.Form == HeaterForm.Temperatures)
            {
                upstream = heater.Runner.Outputs[tank];
            }
            else
            {
                gains[tank] = heater.HeatFlow(tank, start[tank], tankCapacity);
                upstream = start[tank]
                    + MixedNode.MeanRise(gains[tank] + (rate * (upstream - start[tank])), rate, tankCapacity, step.Duration);
            }

            sum += tankTemperatures[tank].Value = upstream;
        }

        (Water.OutletTemperature, Temperature.Value, NetGain.Value) = (upstream, sum / start.Length, Sum(gains));
        Extrapolating.Value = heater.Runner.IsExtrapolating ? 1 : 0;
        if (rate > 0)
        {
            step.Limit(MostDisplacedInStep * tankCapacity / rate);
        }
    }

    public override void Settle(Step step)
    {
        var upstream = Water.InletTemperature;
        for (var tank = 0; tank < start.Length; tank++)
        {
            var mean = tankTemperatures[tank].Value;
            end[tank] = heater.Form == HeaterForm.Temperatures ? mean
                : start[tank] + ((gains[tank] + (Water.CapacityRate * (upstream - mean))) * step.Duration / tankCapacity);
            upstream = mean;
        }
    }

    public override void Commit(Step step)
    {
        end.CopyTo(start, 0);
        plausibility.Check(
            start, Math.Min(Surface.Conditions.AirTemperature, Water.Flow > 0 ? Water.InletTemperature : double.MaxValue), step);
        if (period.Commit(heater.Drivers, step, out var means))
        {
            // The model's lags are those of whole steps of its own, however the engine has cut them.
            heater.Predict(means, periodStart, period.Middle);
            heater.Accept();
            start.CopyTo(periodStart, 0);
        }
    }

    public override void Finish(ComponentContext context)
    {
        heater.Runner.Report(context);
        plausibility.Report(context);
    }

    private static double Sum(double[] values)
    {
        var sum = 0.0;
        foreach (var value in values)
        {
            sum += value;
        }

        return sum;
    }

    private IModel Rescale(IModel model, ComponentContext context)
    {
        var columns = model.Inputs.Concat(model.Outputs).ToList();
        foreach (var (name, given) in Ranges ?? new Dictionary<string, IReadOnlyList<Quantity>>())
        {
            var column = columns.Find(column => column.PortName() == name) ?? throw context.Error(
                nameof(Ranges), $"The model has no variable '{name}'. {Suggestion.For(name, columns.Select(ModelColumns.PortName))}");
            model = given.Select(value => column.ValueOf(value, context, nameof(Ranges))).ToList() is [var min, var max] && max > min
                ? model.WithRange(column, min, max)
                : throw context.Error(nameof(Ranges), $"The range of '{name}' must be two values, the lower first.");
        }

        return model;
    }
}
