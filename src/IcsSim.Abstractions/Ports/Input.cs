namespace IcsSim;

/// <summary>A signal that a component reads: its mean over the step, in SI units.</summary>
public sealed class Input
{
    internal Slot Slot = Slot.Detached();

    /// <summary>The mean over the step.</summary>
    public double Value => Slot.Value;

    /// <summary>False for an optional input that the deck left out; its value is then 0.</summary>
    public bool IsConnected { get; internal set; }

    /// <summary>
    /// It follows from a switch, so a value between 0 and 1 is a share of the time. Known from <see cref="Component.Start"/> on.
    /// </summary>
    public bool IsTimeShare { get; internal set; }
}
