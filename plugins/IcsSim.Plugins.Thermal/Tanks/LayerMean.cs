namespace IcsSim.Plugins.Thermal;

/// <summary>The mean temperature of a tank's layers between two heights, or that of the layer at one.</summary>
internal sealed class LayerMean(TankShape shape, double height, double? top)
{
    private readonly LayerShare[] layers = top is { } upper ? shape.Span(height, upper) : [new(shape.NodeAt(height), 1)];

    /// <summary>Numbered from the top.</summary>
    public int Lowest => layers[0].Layer;

    public double Of(ReadOnlySpan<double> temperatures)
    {
        var mean = 0.0;
        foreach (var (node, share) in layers)
        {
            mean += share * temperatures[node];
        }

        return mean;
    }

    /// <summary>Keeps steps so short that it is nearly a straight line in time.</summary>
    public void Watch(MixedVolumes volumes)
    {
        foreach (var (node, _) in layers)
        {
            volumes.Watch(node, isOutlet: false);
        }
    }
}
