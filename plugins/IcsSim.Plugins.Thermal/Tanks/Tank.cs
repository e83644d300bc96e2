namespace IcsSim.Plugins.Thermal;

[Component(
    "tank",
    "A storage tank, mixed or stratified, with port pairs, coils, a mantle, electric elements and a relief valve. Its layers "
    + "exchange the net flow between them, and an inversion mixes at once. Circuits name its passages, as in tank.solar and tank.load.")]
internal sealed partial class Tank : Component
{
    private static readonly Dictionary<string, PortPair> Usual = new() { ["solar"] = new() { Inlet = 1 }, ["load"] = new() { Outlet = 1 } };

    private readonly Dictionary<string, TankPort> ports = [];
    private readonly Dictionary<string, ImmersedCoil> coils = [];
    private readonly List<TankDuct> ducts = [];
    private Sensor[] sensors = [];
    private ElectricElement[] elements = [];
    private ElectricElement? first;
    private ElectricElement? second;
    private WrappedHeatPump? heatPump;
    private TankShape shape = null!;
    private TankLayers layers = null!;
    private Fluid contents = IcsSim.Fluid.Water;
    private FrostWatch frost;

    // In W/K: from each layer to the surroundings, and between neighbouring layers.
    private double[] losses = [];
    private double[] conduction = [];

    // In W: what the streams brought when the step was integrated.
    private double expectedHeat;
    private double reverseEnergy;

    public override double StoredEnergy => layers.StoredEnergy;

    public override void Initialize(ComponentContext context)
    {
        CheckSettings(context);
        shape = new TankShape(Volume, Height, Nodes, Orientation);
        contents = Fluid?.Fluid ?? contents;
        foreach (var name in Usual.Keys.Except(Ports.Keys).Except(Coils.Keys).Concat(Ports.Keys.Order(StringComparer.Ordinal)))
        {
            var pair = Ports.GetValueOrDefault(name) ?? Usual[name];
            ports[name] = new TankPort(context.AddPassage(name), shape.NodeAt(pair.Inlet), shape.NodeAt(pair.Outlet), pair.Stratifier);
            AddDuct(ports[name].Passage, pair.Inlet, pair.Outlet, null);
        }

        foreach (var name in Coils.Keys.Order(StringComparer.Ordinal))
        {
            var coil = Coils[name];
            coils[name] = new ImmersedCoil(context.AddPassage(name), shape.Span(coil.Inlet, coil.Outlet), coil.Ua, coil.Effectiveness);
            AddDuct(coils[name].Passage, coil.Inlet, coil.Outlet, (coils[name], coil.Bore, coil.Length, 0));
        }

        if (Mantle is { Inlet: var inlet, Outlet: var outlet })
        {
            // Its wide gap has next to no friction. The fluid loses its speed on the way in (K = 1) and gains it on the way out (0.5).
            var ua = Mantle.Ua ?? (Mantle.U * shape.ShellArea * Math.Abs(shape.ShellBelow(inlet) - shape.ShellBelow(outlet)));
            var mantle =
                coils["mantle"] = new ImmersedCoil(context.AddPassage("mantle"), shape.Span(inlet, outlet, byShell: true), ua, null);
            AddDuct(mantle.Passage, inlet, outlet, (mantle, Mantle.Bore, 0, 1.5));
        }

        sensors =
        [
            new Sensor(TopTemperature, new(shape, 1, null)),
            new Sensor(BottomTemperature, new(shape, 0, null)),
            .. Sensors.Keys.Select(name => new Sensor(context.AddOutput(name, Unit.Parse("degC")), new(shape, Sensors[name], null))),
            .. Zones?.Keys.Select(name => new Sensor(context.AddOutput(name, Unit.Parse("degC")), Zones[name].In(shape))) ?? [],
        ];
        first = Element is null ? null : new ElectricElement(Element, ElementEnabled, shape, context);
        second = SecondElement is null ? null : new ElectricElement(SecondElement, SecondElementEnabled, shape, context);
        elements = [.. new[] { first, second }.OfType<ElectricElement>()];
        heatPump = HeatPump is null ? null : new WrappedHeatPump(HeatPump, shape, context);

        // In weak sun, a loop that enters above an element stirs its heat down, and the element makes that good.
        foreach (var port in ports.Values)
        {
            port.Passage.NeedsSunCourse = Array.Exists(elements, element => port.Inlet <= element.Layer && element.Layer < port.Outlet);
        }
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
        conduction = new double[Nodes - 1];
        for (var upper = 0; upper < conduction.Length; upper++)
        {
            conduction[upper] = Conductivity * shape.ConductionPath(upper);
        }

        layers = new TankLayers(
            Volume * contents.Density * contents.SpecificHeat / Nodes,
            initial,
            [.. ports.Values.Where(port => port.Passage.IsConnected)],
            [.. coils.Values.Where(coil => coil.Passage.IsConnected)])
        { Ceiling = ReliefTemperature };
        ducts.ForEach(duct => duct.Layers = layers);
    }

    public override void Evaluate(Step step)
    {
        // A heat pump's heat is predicted from the temperatures at the start, and corrected from the means which that gives.
        Integrate(step, layers.Temperatures);
        if (heatPump is { IsRunning: true } && !step.IsInstant)
        {
            Integrate(step, layers.Means);
        }

        expectedHeat = layers.StreamHeat();
        Report();
    }

    public override void Settle(Step step)
    {
        layers.Absorb(layers.StreamHeat() - expectedHeat);
        EndTemperature.Value = layers.MeanAtEnd;
        ReverseLoss.Value = ducts.Count > 0 ? Math.Max(-layers.StreamHeat(onlyReversed: true), 0) : 0;
    }

    public override void Sense()
    {
        heatPump?.Sense(layers.Means);
        foreach (var element in elements)
        {
            element.Sense(layers.Means);
        }
    }

    public override void Commit(Step step)
    {
        layers.Commit();
        heatPump?.Commit(step);
        reverseEnergy += ReverseLoss.Value * step.Duration;
        frost.Note(BottomTemperature.Value, contents, step);
    }

    public override void Finish(ComponentContext context)
    {
        frost.Report(context, contents);
        heatPump?.Report(tankHasElement: elements.Length > 0);
        if (reverseEnergy > 3.6e6)
        {
            context.Note($"Reverse flow took {reverseEnergy / 3.6e6:0} kWh from it, which '{context.Name}.reverse_loss' gives.");
        }
    }

    private void AddDuct(Passage passage, double inlet, double outlet, (ImmersedCoil, double, double, double)? exchanger)
    {
        if (Elevation is { } elevation)
        {
            ducts.Add(new TankDuct(passage, shape, elevation, inlet, outlet) { Exchanger = exchanger });
            passage.Duct = ducts[^1];
        }
    }

    private void Integrate(Step step, ReadOnlySpan<double> atCondenser)
    {
        layers.Begin(step);
        layers.Exchange(losses, Ambient.Value);
        var allowed = heatPump?.Dispatch(HeatPumpEnabled.Value, Math.Max(first?.Calling ?? 0, second?.Calling ?? 0)) ?? 1;
        heatPump?.Heat(layers, atCondenser, (HeatPumpAir.IsConnected ? HeatPumpAir : Ambient).Value, step);
        SecondElementPower.Value = Heat(second, first, allowed);
        ElementPower.Value = Heat(first, second, allowed) + SecondElementPower.Value + (heatPump?.BackupPower ?? 0);
        layers.IntegrateWithStreams(step, conduction);
    }

    // Returns the element's power.
    private double Heat(ElectricElement? element, ElectricElement? other, double allowed)
    {
        if (element is null)
        {
            return 0;
        }

        var waits = Interlock && other is not null && (other.Layer < element.Layer || (other.Layer == element.Layer && other == first));
        var power = element.Rating * Math.Min(element.Calling, waits ? Math.Max(allowed - other!.Calling, 0) : allowed);
        layers.Heat(element.Layer, power);
        return power;
    }

    private void Report()
    {
        var means = layers.Means;
        foreach (var (output, place) in sensors)
        {
            output.Value = place.Of(means);
            place.Watch(layers);
        }

        foreach (var element in elements)
        {
            element.Sensor.Watch(layers);
        }

        heatPump?.Watch(layers);
        var (loss, ambient) = (0.0, Ambient.Value);
        for (var layer = 0; layer < Nodes; layer++)
        {
            loss += losses[layer] * (means[layer] - ambient);
        }

        (Temperature.Value, Loss.Value, Dumped.Value) = (layers.Mean, loss, layers.Dumped);
    }

    private sealed record Sensor(Output Output, LayerMean Place);
}
