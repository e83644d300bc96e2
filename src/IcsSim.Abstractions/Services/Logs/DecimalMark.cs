namespace IcsSim;

/// <summary>What stands before the decimals of a number.</summary>
public enum DecimalMark
{
    /// <summary>As the file shows.</summary>
    Auto,

    /// <summary>1.5.</summary>
    Point,

    /// <summary>1,5.</summary>
    Comma,
}
