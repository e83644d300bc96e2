namespace IcsSim.Plugins.Thermal;

internal sealed partial class Tank
{
    [Parameter("l", "The water that it holds.", Min = 0.1)]
    public double Volume { get; init; }

    [Parameter("Its equal layers; 1 is a fully mixed tank.", Default = "10", Min = 1, Max = LayerColumn.MaxLayers)]
    public int Nodes { get; init; }

    [Parameter("m", "Without it, the tank is twice as high as wide.", Above = 0)]
    public double? Height { get; init; }

    [Parameter("W/m2K", "The loss coefficient of side, lid and floor. Without it or 'ua', 1 W/m2K.", Min = 0)]
    public double? U { get; init; }

    [Parameter("W/K", "The loss coefficient of the whole tank, in place of 'u'.", Min = 0)]
    public double? Ua { get; init; }

    [Parameter("W/mK", "For conduction between the layers; raise it to allow for the wall.", Default = "0.6 W/mK", Min = 0, Max = 500)]
    public double Conductivity { get; init; }

    [Parameter("degC", "At the start of the run.", Default = "20 degC")]
    public double InitialTemperature { get; init; }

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

    [Parameter("An electric element with its thermostat. Its heat, element_power, belongs in the deck's auxiliary energy.")]
    public ElementSettings? Element { get; init; }

    [Parameter("Further temperature outputs: a name, and a height from 0 to 1.", Default = "{}", Min = 0, Max = 1)]
    public required IReadOnlyDictionary<string, double> Sensors { get; init; }

    [Input("degC", "The temperature around it.", Default = "20 degC")]
    public Input Ambient { get; } = new();

    [Input("", "The share of its rating that the element may draw; 0 for a timer that is off.", Default = "1", Min = 0, Max = 1)]
    public Input ElementEnabled { get; } = new();

    [Output("degC", "Of the top layer.")]
    public Output TopTemperature { get; } = new();

    [Output("degC", "Of the bottom layer.")]
    public Output BottomTemperature { get; } = new();

    [Output("degC", "The mean of all layers.", Settled = true)]
    public Output Temperature { get; } = new();

    [Output("degC", "The mean of all layers at the end of the step, not over it.", Settled = true)]
    public Output EndTemperature { get; } = new();

    [Output("W", "Heat lost to the surroundings.", Ledger = LedgerEntry.Loss, Settled = true)]
    public Output Loss { get; } = new();

    [Output("W", "Heat let out by the relief valve.", Ledger = LedgerEntry.Loss, Settled = true)]
    public Output Dumped { get; } = new();

    [Output("W", "The electric element's heat.", Ledger = LedgerEntry.Gain, Settled = true)]
    public Output ElementPower { get; } = new();
}
