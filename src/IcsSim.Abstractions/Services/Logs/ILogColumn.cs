namespace IcsSim;

/// <summary>A column of an <see cref="ILog"/>.</summary>
public interface ILogColumn
{
    /// <summary>As the format names it, or else its heading without the unit.</summary>
    string Name { get; }

    /// <summary>The unit that the format or the file gave; null if neither did, and the values are then as written.</summary>
    Unit? Unit { get; }

    /// <summary>One for each row, in SI units; NaN where it is missing.</summary>
    IReadOnlyList<double> Values { get; }

    /// <summary>The file's header.</summary>
    SourceLocation Location { get; }

    /// <summary>The values in SI units. Kelvins become a temperature where one is expected.</summary>
    /// <exception cref="InputException">The column does not measure what <paramref name="expected"/> does.</exception>
    IReadOnlyList<double> As(Unit expected);

    /// <summary>The column with a unit that the user gave, if it has none.</summary>
    /// <exception cref="InputException">The file gives another.</exception>
    ILogColumn WithUnit(Unit given);
}
