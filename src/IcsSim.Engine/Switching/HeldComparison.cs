namespace IcsSim.Engine;

/// <summary>A comparison that drives an input. A switch stands for it within a step.</summary>
internal sealed class HeldComparison
{
    // A threshold this far from 0 tells > from >=.
    private const double Tiny = 1e-300;

    // In K; and for any other quantity, as a share of the largest value so far.
    private const double TemperatureResolution = 0.03;
    private const double RelativeResolution = 2e-4;

    private readonly Comparison comparison;

    public HeldComparison(Comparison comparison, Signal state)
    {
        (this.comparison, State, comparison.HeldAt) = (comparison, state, state.Slot);
        var onAbove = comparison.HoldsAtZero ? -Tiny : 0;
        Switch = new Switch(onAbove, onAbove + Tiny, comparison.OfTemperatures ? TemperatureResolution : Tiny);
    }

    /// <summary>The signal that holds the state of the switch.</summary>
    public Signal State { get; }

    public Switch Switch { get; }

    public IEnumerable<Signal> Compared(SignalTable signals) => comparison.Arguments.SelectMany(argument => argument.Reads(signals));

    public void Sense(double[] values)
    {
        Switch.Value = comparison.Excess(values);
        if (!comparison.OfTemperatures && RelativeResolution * comparison.Size(values) is var resolution and < double.PositiveInfinity)
        {
            Switch.Resolution = Math.Max(Switch.Resolution, resolution);
        }
    }
}
