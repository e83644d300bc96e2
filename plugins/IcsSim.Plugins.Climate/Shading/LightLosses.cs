namespace IcsSim.Plugins.Climate;

/// <summary>Totals what shade and dirt take from a surface during a run, to tell the user.</summary>
internal sealed class LightLosses(Clock clock)
{
    private const double JoulesPerKilowattHour = 3.6e6;

    // In J/m2.
    private double open;
    private double shade;
    private double dirt;

    /// <summary>Books irradiances in W/m2 that hold between two times.</summary>
    public void Add(double from, double until, double arriving, double shadeLoss, double soilingLoss)
    {
        var seconds = Math.Max(0, Math.Min(until, clock.End) - from);
        open += (arriving + shadeLoss + soilingLoss) * seconds;
        shade += shadeLoss * seconds;
        dirt += soilingLoss * seconds;
    }

    public override string ToString() =>
        $"Of the {open / JoulesPerKilowattHour:0.0} kWh/m2 that would reach it open and clean, "
        + $"shade takes {Part(shade)} and soiling {Part(dirt)}.";

    private string Part(double lost) => lost > 0 ? $"{lost / JoulesPerKilowattHour:0.0} kWh/m2 ({100 * lost / open:0.0} %)" : "nothing";
}
