namespace IcsSim.Plugins.Learned;

/// <summary>What a model of an ICS heater predicts.</summary>
internal enum HeaterForm
{
    /// <summary>The energy stored in a step, or the power, of one mixed tank.</summary>
    Heat,

    /// <summary>Each tank's temperature, or its change, from that of the step before.</summary>
    Warming,

    /// <summary>Each tank's temperature without regard to the water's past, which a draw can therefore not change.</summary>
    Temperatures,
}

/// <summary>A model file, read as that of an ICS heater: its form, and where its columns come from.</summary>
internal sealed class HeaterModel
{
    private const string WaterTemperature = "water_temperature";

    private static readonly Dictionary<string, (string Unit, Func<ISurface, double> Read)> Outdoors = new()
    {
        ["irradiance"] = ("W/m2", surface => surface.Conditions.Total),
        ["air_temperature"] = ("degC", surface => surface.Conditions.AirTemperature),
        ["wind_speed"] = ("m/s", surface => surface.Conditions.WindSpeed),
        ["incidence_angle"] = ("deg", surface => Math.Acos(Math.Clamp(surface.Conditions.CosIncidence, -1, 1))),
        ["daylight"] = ("", surface => surface.Conditions.SunIsUp ? 1 : 0),
    };

    private readonly ISurface surface;
    private readonly Func<ISurface, double>?[] sources;
    private readonly ModelColumn?[] water;
    private readonly double perHeat;
    private bool hasHistory;

    public HeaterModel(IModel model, ISurface surface, ComponentContext context, string property)
    {
        (this.surface, Runner, Step) = (surface, model.Start(), model.Step);
        var (isEnergy, isPower) = (model.Outputs[0].Measures("J"), model.Outputs[0].Measures("W"));
        Form = model.States.All(state => state?.Measures("degC") == true) ? HeaterForm.Warming
            : model.States is [null] && (isPower || (isEnergy && Step is not null)) ? HeaterForm.Heat
            : model.States.All(state => state is null) && model.Outputs.All(output => output.Measures("degC")) ? HeaterForm.Temperatures
            : throw context.Error(
                property, $"This model predicts {string.Join(", ", model.Outputs.Select(output => $"'{output.Name}'"))}, but that of "
                + "a heater must predict the energy stored in a step, the power stored, or each tank's temperature. "
                + "Run it with 'type: learned-model'.");
        perHeat = isEnergy && Step is { } step ? 1 / step : 1;
        water = Form == HeaterForm.Heat ? [model.Drivers.FirstOrDefault(driver => driver.Name == WaterTemperature)] : [.. model.States];
        sources = [.. model.Drivers.Select(driver => water.Contains(driver) ? Check(driver, "degC", null) : Source(driver))];
        Drivers = new double[sources.Length];

        Func<ISurface, double>? Check(ModelColumn driver, string unit, Func<ISurface, double>? read) => driver.Measures(unit)
            ? read
            : throw context.Error(
                property, $"The model's column '{driver.Name}' must be {Unit.Parse(unit).Measures}, but it is {driver.Unit.Measures}.");

        Func<ISurface, double>? Source(ModelColumn driver)
        {
            if (Outdoors.TryGetValue(driver.Name, out var known))
            {
                return Check(driver, known.Unit, known.Read);
            }

            var input = context.AddInput(driver.PortName(), driver.Unit);
            return _ => input.Value;
        }
    }

    public HeaterForm Form { get; }

    public double? Step { get; }

    public IModelRun Runner { get; }

    /// <summary>The values of the logged columns in the step in hand.</summary>
    public double[] Drivers { get; }

    public int Tanks => water.Length;

    public bool SeesWater => water[0] is not null;

    public void ReadDrivers(double waterTemperature)
    {
        for (var at = 0; at < sources.Length; at++)
        {
            Drivers[at] = sources[at]?.Invoke(surface) ?? waterTemperature;
        }
    }

    /// <summary>Predicts a whole step of the model from these tank temperatures.</summary>
    public void Predict(ReadOnlySpan<double> drivers, ReadOnlySpan<double> temperatures, DateTime time)
    {
        if (!hasHistory)
        {
            Runner.Prime(drivers, temperatures, time);
        }

        for (var tank = 0; tank < water.Length; tank++)
        {
            if (water[tank] is { } column)
            {
                Runner.Correct(column, temperatures[tank]);
            }
        }

        Runner.Predict(drivers, time);
    }

    public void Accept()
    {
        Runner.Accept();
        hasHistory = true;
    }

    /// <summary>The last prediction as a heat flow into a tank, in W.</summary>
    /// <param name="tank">From 0 at the inlet.</param>
    /// <param name="temperature">That from which it was predicted.</param>
    /// <param name="capacity">The tank's, in J/K.</param>
    public double HeatFlow(int tank, double temperature, double capacity) =>
        Form == HeaterForm.Heat ? Runner.Outputs[0] * perHeat : capacity * (Runner[water[tank]!] - temperature) / Step!.Value;
}
