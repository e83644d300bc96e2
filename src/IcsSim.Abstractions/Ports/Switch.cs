namespace IcsSim;

/// <summary>
/// A switch with a dead band, which the engine throws at the moment that its value crosses a threshold. It starts off. A component gets
/// one from <see cref="ComponentContext.AddSwitch"/>, reads it in <see cref="Component.Evaluate"/>, and gives it its value in
/// <see cref="Component.Sense"/>.
/// </summary>
public sealed class Switch
{
    /// <summary>The usual resolution of a temperature, in K.</summary>
    internal const double KelvinResolution = 0.03;

    internal Slot State = Slot.Detached();

    internal Switch(double onAbove, double offBelow, double resolution) =>
        (OnAbove, OffBelow, Resolution) = (onAbove, offBelow, resolution);

    /// <summary>
    /// 1 or 0. Where it would switch without end it slides, and this is the share of the time that holds its value at the lower threshold.
    /// </summary>
    public double On => State.Value;

    /// <summary>What it compares with its thresholds, in SI units. Minus infinity holds it off.</summary>
    public double Value { get; set; }

    internal double OnAbove { get; }

    internal double OffBelow { get; }

    /// <summary>How far from a threshold its value may be when it is thrown.</summary>
    internal double Resolution { get; set; }
}
