namespace IcsSim.Engine;

/// <summary>A comparison that drives an input. A switch stands for it within a step.</summary>
internal sealed class HeldComparison
{
    // Thresholds this far from 0 tell > from >=: the one is off at 0 whatever it was, and the other on.
    public const double Tiny = 1e-300;

    // For anything but temperatures, as a share of the largest value so far.
    private const double RelativeResolution = 2e-4;

    private readonly Formula whole;
    private readonly Signal input;
    private readonly Comparison comparison;

    /// <summary>Makes a switch stand for the comparison.</summary>
    /// <param name="comparison">The comparison.</param>
    /// <param name="state">The signal that is to hold the state of its switch.</param>
    /// <param name="whole">The expression that it is part of.</param>
    /// <param name="input">The signal that holds the value of that.</param>
    public HeldComparison(Comparison comparison, Signal state, Formula whole, Signal input)
    {
        (this.whole, this.input) = (whole, input);
        (this.comparison, State, comparison.HeldAt) = (comparison, state, state.Slot);
        var onAbove = comparison.HoldsAtZero ? -Tiny : 0;
        Switch = new Switch(onAbove, onAbove + Tiny, comparison.OfTemperatures ? Switch.KelvinResolution : Tiny);
    }

    /// <summary>The signal that holds the state of the switch.</summary>
    public Signal State { get; }

    public Switch Switch { get; }

    public IEnumerable<Signal> Compared(SignalTable signals) => comparison.Arguments.SelectMany(argument => argument.Reads(signals));

    /// <summary>Whether it is undefined and its expression needs it. The input is then left as NaN.</summary>
    public bool SpoilsInput(double[] values)
    {
        if (!double.IsNaN(Switch.Value))
        {
            return false;
        }

        (var state, values[State.Slot]) = (Switch.On, double.NaN);
        (var value, values[State.Slot]) = (whole.Evaluate(values), state);
        values[input.Slot] = double.IsNaN(value) ? value : values[input.Slot];
        return double.IsNaN(value);
    }

    public void Sense(double[] values)
    {
        Switch.Value = comparison.Excess(values);
        if (!comparison.OfTemperatures && RelativeResolution * comparison.Size(values) is var resolution and < double.PositiveInfinity)
        {
            Switch.Resolution = Math.Max(Switch.Resolution, resolution);
        }
    }
}
