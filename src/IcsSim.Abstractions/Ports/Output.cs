namespace IcsSim;

/// <summary>A signal that a component sets: its mean over the step, in SI units. It keeps its value until it is set again.</summary>
public sealed class Output
{
    internal Slot Slot = Slot.Detached();

    /// <summary>The mean over the step.</summary>
    public double Value
    {
        get => Slot.Value;
        set => Slot.Value = value;
    }
}
