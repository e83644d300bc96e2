namespace IcsSim.Plugins.Thermal;

[Component(
    "heat-exchanger",
    "Passes heat between two circuits, without loss or thermal mass: by a constant effectiveness, or as counterflow of a given UA.")]
internal sealed class HeatExchanger : Component
{
    [Parameter("The heat over the most that the smaller capacity rate could carry.", Min = 0, Max = 1)]
    public double? Effectiveness { get; init; }

    [Parameter("W/K", "The overall conductance in counterflow, in place of 'effectiveness'.", Min = 0)]
    public double? Ua { get; init; }

    [Passage]
    public Passage Hot { get; } = new();

    [Passage]
    public Passage Cold { get; } = new();

    [Output("W", "The heat from the hot side to the cold side; negative if the cold side is the warmer.")]
    public Output Transferred { get; } = new();

    /// <summary>(1 - e) / (1 - Cr e) with e = exp(-NTU (1 - Cr)), and NTU / (1 + NTU) for equal capacity rates.</summary>
    public static double CounterflowEffectiveness(double transferUnits, double capacityRatio)
    {
        var e = Math.Exp(-transferUnits * (1 - capacityRatio));
        return capacityRatio > 1 - 1e-6 ? transferUnits / (1 + transferUnits) : (1 - e) / (1 - (capacityRatio * e));
    }

    public override void Initialize(ComponentContext context)
    {
        if (Effectiveness is null == Ua is null)
        {
            throw context.Error(nameof(Ua), "Give either 'effectiveness', such as 0.7, or 'ua', such as 400 W/K.");
        }
    }

    public override void Evaluate(Step step)
    {
        // Heat passes only while both sides flow, and at the rates that they have then.
        var (hot, cold) = (Hot.CapacityRate / Hot.TimeShare, Cold.CapacityRate / Cold.TimeShare);
        var (least, most) = (Math.Min(hot, cold), Math.Max(hot, cold));
        var effectiveness = least > 0 ? Effectiveness ?? CounterflowEffectiveness(Ua.GetValueOrDefault() / least, least / most) : 0;
        var heat = Math.Min(Hot.TimeShare, Cold.TimeShare) * effectiveness * least * (Hot.InletTemperature - Cold.InletTemperature);
        Hot.OutletTemperature = Hot.InletTemperature - (least > 0 ? heat / Hot.CapacityRate : 0);
        Cold.OutletTemperature = Cold.InletTemperature + (least > 0 ? heat / Cold.CapacityRate : 0);
        Transferred.Value = heat;
    }
}
