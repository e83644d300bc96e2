namespace IcsSim.Plugins.Thermal;

[Component(
    "tank",
    "An upright storage tank, mixed or stratified, with port pairs, immersed coils, electric elements and a relief valve. Its layers "
    + "exchange the net flow between them, and an inversion mixes at once. Circuits name its passages, as in tank.solar and tank.load.")]
internal sealed partial class Tank : Component
{
    private readonly Dictionary<string, TankPort> ports = [];
    private readonly Dictionary<string, ImmersedCoil> coils = [];
    private (Output Output, int Layer)[] sensors = [];
    private int[] thermostats = [];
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
        var usual = new Dictionary<string, PortPair> { ["solar"] = new() { Inlet = 1 }, ["load"] = new() { Outlet = 1 } };
        foreach (var (name, pair) in usual.ExceptBy(Ports.Keys.Concat(Coils.Keys), each => each.Key).Concat(ByName(Ports)))
        {
            ports[name] = new TankPort(context.AddPassage(name), shape.NodeAt(pair.Inlet), shape.NodeAt(pair.Outlet), pair.Stratifier);
        }

        foreach (var (name, coil) in ByName(Coils))
        {
            coils[name] = new ImmersedCoil(context.AddPassage(name), coil, shape);
        }

        sensors =
        [
            (TopTemperature, 0),
            (BottomTemperature, Nodes - 1),
            .. Sensors.Select(sensor => (context.AddOutput(sensor.Key, Unit.Parse("degC")), shape.NodeAt(sensor.Value))),
        ];
        first = Element is null ? null : new ElectricElement(Element, ElementEnabled, shape, context);
        second = SecondElement is null ? null : new ElectricElement(SecondElement, SecondElementEnabled, shape, context);
        thermostats = [.. new[] { first, second }.OfType<ElectricElement>().Select(element => element.SensorLayer)];
    }

    public override void Start(ComponentContext context)
    {
        CheckCircuits(context);
        var u = Ua / shape.OuterArea ?? U ?? 1;
        losses = [.. Enumerable.Range(0, Nodes).Select(layer => u * shape.OuterAreaOf(layer))];
        conduction = Conductivity * shape.CrossSection * Nodes / shape.Height;
        layers = new TankLayers(
            Volume * contents.Density * contents.SpecificHeat / Nodes,
            InitialLayers(),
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
        first?.Sense(layers.Means);
        second?.Sense(layers.Means);
    }

    public override void Commit(Step step)
    {
        layers.Commit();
        frost.Note(BottomTemperature.Value, contents, step);
    }

    public override void Finish(ComponentContext context) => frost.Report(context, contents);

    private static IEnumerable<KeyValuePair<string, T>> ByName<T>(IReadOnlyDictionary<string, T> fittings) =>
        fittings.OrderBy(each => each.Key, StringComparer.Ordinal);

    private double[] InitialLayers()
    {
        double[] initial = [.. Enumerable.Range(0, Nodes).Select(layer => InitialTemperature[layer * InitialTemperature.Count / Nodes])];
        Buoyancy.Mix(initial);
        return initial;
    }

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

        foreach (var layer in thermostats)
        {
            layers.Watch(layer, isOutlet: false);
        }

        var (loss, ambient) = (0.0, Ambient.Value);
        for (var layer = 0; layer < Nodes; layer++)
        {
            loss += losses[layer] * (means[layer] - ambient);
        }

        (Temperature.Value, Loss.Value, Dumped.Value) = (layers.Mean, loss, layers.Dumped);
    }
}
