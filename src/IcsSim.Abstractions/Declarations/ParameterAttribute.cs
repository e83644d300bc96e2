namespace IcsSim;

/// <summary>A value that is fixed for the run. It is required unless it has a default or its type is nullable.</summary>
/// <remarks>
/// The property needs an <c>init</c> accessor. Its type may be <see cref="double"/>, <see cref="int"/>, <see cref="bool"/>,
/// <see cref="string"/>, an enum (written with hyphens), <see cref="TimeSpan"/> (a time of day), <see cref="FileName"/>,
/// <see cref="IcsSim.Unit"/>, <see cref="Quantity"/> (any dimension), a class with parameters of its own, an
/// <see cref="IReadOnlyList{T}"/> of these or an <see cref="IReadOnlyDictionary{TKey, TValue}"/> of them by name.
/// A dictionary of <see cref="Input"/> makes each entry an input.
/// An interface or a component class makes it a reference to another component; a required reference may be left out when the
/// deck has just one such component.
/// </remarks>
public sealed class ParameterAttribute : SettingAttribute
{
    /// <summary>Declares a parameter with a unit.</summary>
    public ParameterAttribute(string unit, string help)
        : base(unit, help)
    {
    }

    /// <summary>Declares a parameter without a unit.</summary>
    public ParameterAttribute(string help)
        : base("", help)
    {
    }

    /// <summary>For a dictionary of inputs: a word that leaves an entry unconnected from the first.</summary>
    public string? Unconnected { get; set; }
}
