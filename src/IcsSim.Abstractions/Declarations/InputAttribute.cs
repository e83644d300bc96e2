namespace IcsSim;

/// <summary>
/// Declares an <see cref="Input"/>: a constant, another component's output or an expression. Limits hold throughout the run.
/// </summary>
/// <param name="unit">What it measures; empty for a plain number.</param>
/// <param name="help">What it means.</param>
public sealed class InputAttribute(string unit, string help) : SettingAttribute(unit, help)
{
    /// <summary>The deck may leave it out although it has no default; see <see cref="Input.IsConnected"/>.</summary>
    public bool Optional { get; set; }

    /// <summary>It is read only in <see cref="Component.Sense"/>, so the component's outputs need not wait for it.</summary>
    public bool Sensor { get; set; }

    /// <summary>The name of a parameter of type <see cref="IcsSim.Unit"/> that gives the unit instead.</summary>
    public string? UnitFrom { get; set; }
}
