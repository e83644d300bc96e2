namespace IcsSim.Plugins.Thermal;

/// <summary>What a deck says about a tank, and may read from it.</summary>
internal sealed partial class Tank
{
    [Parameter("l", "The water that it holds.", Min = 0.1)]
    public double Volume { get; init; }

    [Parameter("Its equal layers; 1 is a fully mixed tank.", Default = "10", Min = 1, Max = 200)]
    public int Nodes { get; init; }

    [Parameter("Whether it stands upright or lies on its side.", Default = "upright")]
    public Orientation Orientation { get; init; }

    [Parameter("m", "Inside; the diameter if it lies. Without it, it is twice as high as wide, or if it lies, three times as long.",
        Above = 0)]
    public double? Height { get; init; }

    [Parameter("m", "For a loop without a pump: the height of its floor above the collector's foot, or above any common level.",
        Min = -100, Max = 100)]
    public double? Elevation { get; init; }

    [Parameter("W/m2K", "The loss coefficient of side, lid and floor. Without it or 'ua', 1 W/m2K.", Min = 0)]
    public double? U { get; init; }

    [Parameter("W/K", "The loss coefficient of the whole tank, in place of 'u'.", Min = 0)]
    public double? Ua { get; init; }

    [Parameter("W/mK", "For conduction between the layers; raise it to allow for the wall.", Default = "0.6 W/mK", Min = 0, Max = 500)]
    public double Conductivity { get; init; }

    [Parameter("degC", "At the start of the run: one value, or one for each layer or each equal band of layers, from the top down.",
        Default = "20 degC")]
    public required IReadOnlyList<double> InitialTemperature { get; init; }

    [Parameter("degC", "The relief valve dumps all heat above this.", Default = "99 degC")]
    public double ReliefTemperature { get; init; }

    [Parameter("A glycol or fluid component. Without it, the tank holds water.")]
    public IFluidDefinition? Fluid { get; init; }

    [Parameter(
        "Port pairs by name, each a passage. Unless their names are given another meaning, 'solar' enters at the lid and leaves at "
        + "the floor, and 'load' the other way.",
        Default = "{}")]
    public required IReadOnlyDictionary<string, PortPair> Ports { get; init; }

    [Parameter("Immersed coils by name, each a passage.", Default = "{}")]
    public required IReadOnlyDictionary<string, CoilSettings> Coils { get; init; }

    [Parameter("A jacket round the shell, without mass; circuits call it tank.mantle.")]
    public MantleSettings? Mantle { get; init; }

    [Parameter("An electric element with its thermostat. Its heat, element_power, belongs in the deck's auxiliary energy.")]
    public ElementSettings? Element { get; init; }

    [Parameter("A second element with its own thermostat.")]
    public ElementSettings? SecondElement { get; init; }

    [Parameter("Whether the lower element waits while the upper one heats.", Default = "false")]
    public bool Interlock { get; init; }

    [Parameter("A heat pump with a wrapped or immersed condenser. It adds the outputs heat_pump_power (its electricity), heat_pump_heat, "
        + "heat_pump_air_heat and heat_pump_running.")]
    public WrappedHeatPumpSettings? HeatPump { get; init; }

    [Parameter("Further temperature outputs: a name, and a height from 0 to 1.", Default = "{}", Min = 0, Max = 1)]
    public required IReadOnlyDictionary<string, double> Sensors { get; init; }

    [Parameter("Further temperature outputs by name, each the mean between two heights.")]
    public IReadOnlyDictionary<string, TankZone>? Zones { get; init; }

    [Input("degC", "The temperature around it.", Default = "20 degC")]
    public Input Ambient { get; } = new();

    [Input("", "The share of the time for which the element may heat; 0 for a timer that is off.", Default = "1", Min = 0, Max = 1)]
    public Input ElementEnabled { get; } = new();

    [Input("", "The same for the second element.", Default = "1", Min = 0, Max = 1)]
    public Input SecondElementEnabled { get; } = new();

    [Input("", "The same for the heat pump and its backup.", Default = "1", Min = 0, Max = 1)]
    public Input HeatPumpEnabled { get; } = new();

    [Input("degC", "The air that enters the heat pump. Without it, 'ambient'.", Optional = true)]
    public Input HeatPumpAir { get; } = new();

    [Output("degC", "Of the top layer.")]
    public Output TopTemperature { get; } = new();

    [Output("degC", "Of the bottom layer.")]
    public Output BottomTemperature { get; } = new();

    [Output("degC", "The mean of all layers.")]
    public Output Temperature { get; } = new();

    [Output("degC", "The mean of all layers at the end of the step, not over it.", Settled = true)]
    public Output EndTemperature { get; } = new();

    [Output("W", "Heat lost to the surroundings.", Ledger = LedgerEntry.Loss)]
    public Output Loss { get; } = new();

    [Output("W", "Heat let out by the relief valve.", Ledger = LedgerEntry.Loss)]
    public Output Dumped { get; } = new();

    [Output("W", "Heat that a loop without a pump takes from it while that flows backwards.", Settled = true)]
    public Output ReverseLoss { get; } = new();

    [Output("W", "The heat of all electric elements.", Ledger = LedgerEntry.Gain)]
    public Output ElementPower { get; } = new();

    [Output("W", "The second element's part of it.")]
    public Output SecondElementPower { get; } = new();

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

        foreach (var (name, coil) in coils)
        {
            WarnIfIdle(name, coil.Passage);
        }
    }

    private void CheckSettings(ComponentContext context)
    {
        var (property, fault) =
            U is not null && Ua is not null ? (nameof(Ua), "Give 'u' or 'ua', not both.")
            : InitialTemperature.Count == 0 || Nodes % InitialTemperature.Count != 0
                ? (nameof(InitialTemperature), $"{InitialTemperature.Count} initial temperatures do not fit {Nodes} layers. "
                    + "Give one, or one for each layer, from the top down.")
            : InitialTemperature.Max() > ReliefTemperature
                ? (nameof(InitialTemperature), "It cannot start hotter than its relief_temperature.")
            : Coils.Values.Any(coil => coil.Ua is null == coil.Effectiveness is null)
                ? (nameof(Coils), "A coil needs either 'ua', such as 300 W/K, or 'effectiveness'.")
            : Mantle is { Ua: null } && Mantle.Inlet == Mantle.Outlet
                ? (nameof(Mantle), "A mantle's inlet and outlet must differ in height.")
            : Element?.Fault(ReliefTemperature) is { } ofFirst ? (nameof(Element), ofFirst)
            : SecondElement?.Fault(ReliefTemperature) is { } ofSecond ? (nameof(SecondElement), ofSecond)
            : HeatPump?.Fault(ReliefTemperature) is { } ofHeatPump ? (nameof(HeatPump), ofHeatPump)
            : Zones?.Values.FirstOrDefault(zone => zone.Fault() is not null) is { } zone ? (nameof(Zones), zone.Fault())
            : default;
        if (fault is not null)
        {
            throw context.Error(property, fault);
        }

        // The limit is assumed, at some twenty times what real heaters do.
        if (HeatPump?.Compressor.Performance.Max(point => point.Heat ?? point.Power * point.Cop) is { } heat && heat > 200e3 * Volume)
        {
            context.Warn($"Its heat pump gives {heat / 1e3:0} kW, which is far too much for {Volume * 1e3:0} l. Is the figure in W?");
        }

        if (InitialTemperature.Count > 1 && InitialTemperature.Zip(InitialTemperature.Skip(1)).Any(pair => pair.First < pair.Second))
        {
            context.Warn("It starts with warm water under colder water, which mixes at once. initial_temperature runs from the top down.");
        }
    }
}
