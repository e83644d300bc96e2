namespace IcsSim.Plugins.Thermal;

[Component(
    "tank",
    "An upright storage tank, mixed or stratified, with port pairs, immersed coils, electric elements and a relief valve. Its layers "
    + "exchange the net flow between them, and an inversion mixes at once. Circuits name its passages, as in tank.solar and tank.load.")]
internal sealed partial class Tank : Component
{
    private static readonly Dictionary<string, PortPair> Usual = new() { ["solar"] = new() { Inlet = 1 }, ["load"] = new() { Outlet = 1 } };

    private readonly Dictionary<string, TankPort> ports = [];
    private readonly Dictionary<string, ImmersedCoil> coils = [];
    private Sensor[] sensors = [];
    private ElectricElement[] elements = [];
    private ElectricElement? first;
    private ElectricElement? second;
    private TankShape shape;
    private TankLayers layers = null!;
    private Fluid contents = IcsSim.Fluid.Water;
    private FrostWatch frost;

    // In W/K: from each layer to the surroundings, and between neighbouring layers.
    private double[] losses = [];
    private double conduction;

    // In W: what the streams brought when the step was integrated.
    private double expectedHeat;

    public override double StoredEnergy => layers.StoredEnergy;

    public override void Initialize(ComponentContext context)
    {
        CheckSettings(context);
        shape = new TankShape(Volume, Height ?? TankShape.UsualHeight(Volume), Nodes);
        contents = Fluid?.Fluid ?? contents;
        foreach (var name in Usual.Keys.Except(Ports.Keys).Except(Coils.Keys).Concat(Ports.Keys.Order(StringComparer.Ordinal)))
        {
            var pair = Ports.GetValueOrDefault(name) ?? Usual[name];
            ports[name] = new TankPort(context.AddPassage(name), shape.NodeAt(pair.Inlet), shape.NodeAt(pair.Outlet), pair.Stratifier);
        }

        foreach (var name in Coils.Keys.Order(StringComparer.Ordinal))
        {
            coils[name] = new ImmersedCoil(context.AddPassage(name), Coils[name], shape);
        }

        sensors =
        [
            new Sensor(TopTemperature, 0),
            new Sensor(BottomTemperature, Nodes - 1),
            .. Sensors.Keys.Select(name => new Sensor(context.AddOutput(name, Unit.Parse("degC")), shape.NodeAt(Sensors[name]))),
        ];
        first = Element is null ? null : new ElectricElement(Element, ElementEnabled, shape, context);
        second = SecondElement is null ? null : new ElectricElement(SecondElement, SecondElementEnabled, shape, context);
        elements = [.. new[] { first, second }.OfType<ElectricElement>()];
    }

    public override void Start(ComponentContext context)
    {
        CheckCircuits(context);
        var (u, initial) = (Ua / shape.OuterArea ?? U ?? 1, new double[Nodes]);
        losses = new double[Nodes];
        for (var layer = 0; layer < Nodes; layer++)
        {
            (losses[layer], initial[layer]) = (u * shape.OuterAreaOf(layer), InitialTemperature[layer * InitialTemperature.Count / Nodes]);
        }

        Buoyancy.Mix(initial);
        conduction = Conductivity * shape.CrossSection * Nodes / shape.Height;
        layers = new TankLayers(
            Volume * contents.Density * contents.SpecificHeat / Nodes,
            initial,
            [.. ports.Values.Where(port => port.Passage.IsConnected)],
            [.. coils.Values.Where(coil => coil.Passage.IsConnected)])
        { Ceiling = ReliefTemperature };
    }

    public override void Evaluate(Step step)
    {
        layers.Begin(step);
        layers.Exchange(losses, Ambient.Value);
        SecondElementPower.Value = Heat(second, first);
        ElementPower.Value = Heat(first, second) + SecondElementPower.Value;
        layers.IntegrateWithStreams(step, conduction);
        expectedHeat = layers.StreamHeat;
        Report();
    }

    public override void Settle(Step step)
    {
        layers.Absorb(layers.StreamHeat - expectedHeat);
        EndTemperature.Value = layers.MeanAtEnd;
    }

    public override void Sense()
    {
        foreach (var element in elements)
        {
            element.Sense(layers.Means);
        }
    }

    public override void Commit(Step step)
    {
        layers.Commit();
        frost.Note(BottomTemperature.Value, contents, step);
    }

    public override void Finish(ComponentContext context) => frost.Report(context, contents);

    // Returns the element's power.
    private double Heat(ElectricElement? element, ElectricElement? other)
    {
        if (element is null)
        {
            return 0;
        }

        var waits = Interlock && other is not null && (other.Layer < element.Layer || (other.Layer == element.Layer && other == first));
        var power = element.Rating * Math.Min(element.Calling, waits ? 1 - other!.Calling : 1);
        layers.Heat(element.Layer, power);
        return power;
    }

    private void Report()
    {
        var means = layers.Means;
        foreach (var (output, layer) in sensors)
        {
            output.Value = means[layer];
            layers.Watch(layer, isOutlet: false);
        }

        foreach (var element in elements)
        {
            layers.Watch(element.SensorLayer, isOutlet: false);
        }

        var (loss, ambient) = (0.0, Ambient.Value);
        for (var layer = 0; layer < Nodes; layer++)
        {
            loss += losses[layer] * (means[layer] - ambient);
        }

        (Temperature.Value, Loss.Value, Dumped.Value) = (layers.Mean, loss, layers.Dumped);
    }

    private sealed record Sensor(Output Output, int Layer);
}
