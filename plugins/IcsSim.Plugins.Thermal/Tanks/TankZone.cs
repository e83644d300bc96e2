namespace IcsSim.Plugins.Thermal;

/// <summary>A place in a tank: one height, or all between two.</summary>
internal class TankZone
{
    [Parameter("Its height, or that of its foot: 0 is the floor and 1 the lid.", Min = 0, Max = 1)]
    public double Height { get; init; }

    [Parameter("With this, it reaches from 'height' up to here.", Min = 0, Max = 1)]
    public double? Top { get; init; }

    public LayerMean In(TankShape shape) => new(shape, Height, Top);

    /// <summary>Why it is no place; null if it is one.</summary>
    public string? Fault() => Top < Height ? $"A 'top' of {Top:0.###} lies below its 'height' of {Height:0.###}. Swap them." : null;
}
