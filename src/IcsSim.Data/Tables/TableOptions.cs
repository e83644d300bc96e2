namespace IcsSim.Data;

/// <summary>What a user or a file format says about a table. Whatever is left at its default is found from the file.</summary>
internal sealed record TableOptions
{
    public Separator Separator { get; init; }

    public DecimalMark Decimal { get; init; }

    /// <inheritdoc cref="LogFormat.Sheet"/>
    public string? Sheet { get; init; }

    /// <inheritdoc cref="LogFormat.SkipLines"/>
    public int SkipLines { get; init; }

    /// <summary>
    /// Ends the error for a number such as <c>1,234</c>. A caller that has no <c>decimal</c> setting gives its own remedy.
    /// </summary>
    public string DecimalRemedy { get; init; } = "Set 'decimal: point' or 'decimal: comma'.";
}
