namespace IcsSim;

/// <summary>What to do with rows that have the same time but other values.</summary>
public enum RepeatedTimes
{
    /// <summary>They are an error.</summary>
    Refuse,

    /// <summary>The first in the file counts.</summary>
    KeepFirst,

    /// <summary>The last in the file counts.</summary>
    KeepLast,
}
