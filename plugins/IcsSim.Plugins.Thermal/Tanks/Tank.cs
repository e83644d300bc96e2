namespace IcsSim.Plugins.Thermal;

[Component(
    "tank",
    "An upright storage tank, mixed or stratified, with port pairs, immersed coils, an electric element and a relief valve. Its layers "
    + "exchange the net flow between them, and an inversion mixes at once. Circuits name its passages, as in tank.solar and tank.load.")]
internal sealed partial class Tank : Component
{
    private readonly List<(string Name, TankPort Port)> ports = [];
    private readonly List<(string Name, ImmersedCoil Coil)> coils = [];
    private (Output Output, int Node)[] sensors = [];
    private TankShape shape;
    private TankLayers layers = null!;
    private TankExchange exchange = null!;
    private ElectricElement? element;
    private Fluid contents = IcsSim.Fluid.Water;
    private bool hasRested;
    private FrostWatch frost;

    public override double StoredEnergy => layers.StoredEnergy;

    public override void Initialize(ComponentContext context)
    {
        CheckSettings(context);
        shape = new TankShape(Volume, Height ?? TankShape.UsualHeight(Volume), Nodes);
        contents = Fluid?.Fluid ?? contents;
        void AddPort(string name, double inlet, double outlet) =>
            ports.Add((name, new TankPort(context.AddPassage(name), shape.NodeAt(inlet), shape.NodeAt(outlet), Nodes)));

        foreach (var name in (string[])["solar", "load"])
        {
            if (!Ports.ContainsKey(name) && !Coils.ContainsKey(name))
            {
                AddPort(name, inlet: name == "solar" ? 1 : 0, outlet: name == "solar" ? 0 : 1);
            }
        }

        foreach (var name in Ports.Keys.Order(StringComparer.Ordinal))
        {
            AddPort(name, Ports[name].Inlet, Ports[name].Outlet);
        }

        foreach (var name in Coils.Keys.Order(StringComparer.Ordinal))
        {
            coils.Add((name, new ImmersedCoil(context.AddPassage(name), Coils[name], shape)));
        }

        foreach (var (name, height) in Sensors)
        {
            sensors = [.. sensors, (context.AddOutput(name, Unit.Parse("degC")), shape.NodeAt(height))];
        }
    }

    public override void Start(ComponentContext context)
    {
        CheckCircuits(context);
        var (capacity, u) = (Volume * contents.Density * contents.SpecificHeat / Nodes, Ua / shape.OuterArea ?? U ?? 1);
        var losses = new double[Nodes];
        for (var node = 0; node < Nodes; node++)
        {
            losses[node] = u * shape.OuterAreaOf(node);
        }

        var conduction = Nodes > 1 ? Conductivity * shape.CrossSection * Nodes / shape.Height : 0;
        layers = new TankLayers(capacity, losses, conduction, ReliefTemperature, InitialTemperature);
        exchange = new TankExchange(
            layers,
            [.. ports.ConvertAll(each => each.Port).Where(port => port.Passage.IsConnected)],
            [.. coils.ConvertAll(each => each.Coil).Where(coil => coil.Passage.IsConnected)],
            Element is not null);
        element = Element is null ? null : new ElectricElement(Element, shape, capacity);
        element?.Start(InitialTemperature);

        // The inlet's layer takes up what a loop leaves over. With few layers it is much of the tank, and a tenth is taken instead.
        var inletCapacity = capacity * Nodes / Math.Max(Nodes, 10);
        ports.ForEach(each => each.Port.Passage.InletCapacity = inletCapacity);
        coils.ForEach(each => each.Coil.Passage.InletCapacity = inletCapacity);
    }

    public override void Evaluate(Step step)
    {
        var means = layers.Means.Layers(Nodes);
        layers.Surround(Ambient.Value);
        hasRested = element is null && exchange.IsStill() && layers.Rest(step);
        if (!hasRested)
        {
            exchange.FindMeans(step, element?.Expect(layers.Start.Layers(Nodes), ElementEnabled.Value, step) ?? default);
            Buoyancy.Mix(means);
            Buoyancy.Relieve(means, ReliefTemperature);
            element?.WatchForCutIn(layers.Start.Layers(Nodes), means, step);
        }

        exchange.SetOutlets();
        (TopTemperature.Value, BottomTemperature.Value) = (means[0], means[^1]);
        foreach (var (output, node) in sensors)
        {
            output.Value = means[node];
        }
    }

    public override void Settle(Step step)
    {
        var gained = 0.0;
        Dumped.Value = 0;
        if (!hasRested)
        {
            var end = layers.End.Layers(Nodes);
            exchange.FindEnd();
            if (element is null)
            {
                Buoyancy.Mix(end);
            }
            else
            {
                ElementPower.Value = element.Heat(end, ElementEnabled.Value, step.Duration);
                gained = ElementPower.Value * step.Duration / layers.Capacity;
            }

            if (Buoyancy.Relieve(end, ReliefTemperature) is > 0 and var excess)
            {
                (Dumped.Value, gained) = (excess * layers.Capacity / step.Duration, gained - excess);
            }
        }

        (Loss.Value, Temperature.Value, EndTemperature.Value) = (layers.Loss, layers.MeanSum / Nodes, (layers.EndSum + gained) / Nodes);
    }

    public override void Commit(Step step)
    {
        layers.Commit();
        element?.Commit();
        frost.Note(BottomTemperature.Value, contents, step);
    }

    public override void Finish(ComponentContext context) => frost.Report(context, contents);

    private void CheckCircuits(ComponentContext context)
    {
        void WarnIfIdle(string name, Passage passage)
        {
            if (!passage.IsConnected)
            {
                context.Warn($"No circuit passes through '{context.Name}.{name}', so it does nothing.");
            }
        }

        foreach (var (name, port) in ports)
        {
            if (port.Passage.IsConnected && port.Passage.Fluid != contents)
            {
                throw context.Error(
                    null,
                    $"The circuit through '{name}' holds {port.Passage.Fluid.Name}, but the tank holds {contents.Name}. "
                    + "Use a coil or a heat exchanger.");
            }

            if (Ports.ContainsKey(name))
            {
                WarnIfIdle(name, port.Passage);
            }
        }

        coils.ForEach(each => WarnIfIdle(each.Name, each.Coil.Passage));
    }

    private void CheckSettings(ComponentContext context)
    {
        var (property, fault) =
            U is not null && Ua is not null ? (nameof(Ua), "Give 'u' or 'ua', not both.")
            : InitialTemperature > ReliefTemperature ? (nameof(InitialTemperature), "It cannot start hotter than its relief_temperature.")
            : Coils.Values.Any(coil => coil.Ua is null == coil.Effectiveness is null)
                ? (nameof(Coils), "A coil needs either 'ua', such as 300 W/K, or 'effectiveness'.")
            : Element?.SensorHeight < Element?.Height
                ? (nameof(Element), "The thermostat lies below the element, where its heat never arrives. Raise sensor_height.")
            : Element?.Setpoint > ReliefTemperature
                ? (nameof(Element), "The element's setpoint lies above the relief_temperature, so it would never cut out.")
            : default;
        if (fault is not null)
        {
            throw context.Error(property, fault);
        }
    }
}
