namespace IcsSim;

/// <summary>What a row's time marks.</summary>
public enum Stamp
{
    /// <summary>The instant of a reading.</summary>
    Instant,

    /// <summary>The start of the interval that the row averages.</summary>
    Start,

    /// <summary>The middle of that interval.</summary>
    Middle,

    /// <summary>The end of that interval.</summary>
    End,
}
