namespace IcsSim.Plugins.Thermal;

[Component(
    "pipe",
    "A pipe that loses heat to its surroundings. With a diameter or a wall capacity it has thermal mass, as mixed segments in a row; "
    + "without, its outlet follows the steady exponential decay.")]
internal sealed class Pipe : Component
{
    private double conductance;
    private double segmentCapacity;
    private double[] temperatures = [];
    private double[] next = [];
    private (double Argument, double Value) decay = (double.NaN, 0);
    private FrostWatch frost;

    [Parameter("m", "Needed for the figures that are given per metre.", Above = 0)]
    public double? Length { get; init; }

    [Parameter("W/mK", "The loss coefficient per metre.", Min = 0)]
    public double? LossPerLength { get; init; }

    [Parameter("W/K", "The loss coefficient of the whole pipe, in place of 'loss_per_length'.", Min = 0)]
    public double? Ua { get; init; }

    [Parameter("mm", "The bore, which gives the mass of fluid that it holds.", Above = 0)]
    public double? Diameter { get; init; }

    [Parameter("J/mK", "The heat capacity of the wall, per metre.", Min = 0)]
    public double? WallCapacity { get; init; }

    [Parameter("The mixed segments of a pipe with thermal mass.", Default = "4", Min = 1, Max = 200)]
    public int Segments { get; init; }

    [Parameter("degC", "At the start of the run.", Default = "20 degC")]
    public double InitialTemperature { get; init; }

    [Input("degC", "The temperature around it, such as weather.air_temperature.")]
    public Input Ambient { get; } = new();

    [Passage]
    public Passage Stream { get; } = new() { IsSmooth = true };

    [Output("W", "Heat lost to the surroundings.", Ledger = LedgerEntry.Loss)]
    public Output Loss { get; } = new();

    public override double StoredEnergy => segmentCapacity * temperatures.Sum();

    public override void Initialize(ComponentContext context)
    {
        if (Ua is null == LossPerLength is null)
        {
            throw context.Error(nameof(Ua), "Give either 'ua', such as 2 W/K, or 'length' and 'loss_per_length', such as 0.2 W/mK.");
        }

        if (Length is null && (LossPerLength ?? Diameter ?? WallCapacity) is not null)
        {
            throw context.Error(null, "It needs a 'length' for its loss_per_length, diameter or wall_capacity.");
        }

        conductance = Ua ?? (LossPerLength * Length) ?? 0;
    }

    public override void Start(ComponentContext context)
    {
        var fluidPerLength = Math.PI / 4 * Math.Pow(Diameter ?? 0, 2) * Stream.Fluid.Density * Stream.Fluid.SpecificHeat;
        segmentCapacity = (Length ?? 0) * (fluidPerLength + (WallCapacity ?? 0)) / Segments;
        temperatures = [.. Enumerable.Repeat(InitialTemperature, segmentCapacity > 0 ? Segments : 0)];
        next = new double[temperatures.Length];
    }

    public override void Evaluate(Step step)
    {
        if (segmentCapacity > 0)
        {
            EvaluateSegments(step.Duration);
            return;
        }

        var rate = Stream.CapacityRate;
        if (rate != decay.Argument)
        {
            decay = (rate, rate > 0 ? Math.Exp(-conductance / rate) : 0);
        }

        var excess = Stream.InletTemperature - Ambient.Value;
        Stream.OutletTemperature = Ambient.Value + (excess * decay.Value);
        Loss.Value = rate * excess * (1 - decay.Value);
    }

    public override void Commit(Step step)
    {
        (temperatures, next) = (next, temperatures);
        frost.Note(Stream.OutletTemperature, Stream.Fluid, step);
    }

    public override void Finish(ComponentContext context) => frost.Report(context, Stream.Fluid);

    private void EvaluateSegments(double duration)
    {
        var (rate, wall, ambient, perCapacity) = (Stream.CapacityRate, conductance / Segments, Ambient.Value, duration / segmentCapacity);
        var z = (rate + wall) * perCapacity;
        if (z != decay.Argument)
        {
            decay = (z, MixedNode.MeanWeight(z));
        }

        var (ofStream, ofAmbient) = (rate * perCapacity * decay.Value, wall * perCapacity * decay.Value);
        double entering = Stream.InletTemperature, loss = 0;
        for (var i = 0; i < temperatures.Length; i++)
        {
            var start = temperatures[i];
            var mean = start + (ofAmbient * (ambient - start)) + (ofStream * (entering - start));
            next[i] = start + (((rate * (entering - mean)) + (wall * (ambient - mean))) * perCapacity);
            loss += wall * (mean - ambient);
            entering = mean;
        }

        (Stream.OutletTemperature, Loss.Value) = (entering, loss);
    }
}
