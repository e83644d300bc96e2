namespace IcsSim;

/// <summary>What stands between the cells of a line.</summary>
public enum Separator
{
    /// <summary>As the file shows.</summary>
    Auto,

    /// <summary>A comma.</summary>
    Comma,

    /// <summary>A semicolon.</summary>
    Semicolon,

    /// <summary>A tab.</summary>
    Tab,

    /// <summary>Any run of spaces and tabs.</summary>
    Space,
}
