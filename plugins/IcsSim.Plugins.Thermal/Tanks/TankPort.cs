namespace IcsSim.Plugins.Thermal;

/// <summary>A port pair: its stream, and the layers, numbered from the top, at which that enters and leaves.</summary>
internal sealed class TankPort(Passage passage, int inlet, int outlet, bool stratifies)
{
    // In K. A stratifier lets water sink past a layer that is this much warmer, and lets a part of it past one that is less so.
    private const double SinkingDifference = 0.5;

    public Passage Passage { get; } = passage;

    public int Inlet => Passage.IsReversed ? outlet : inlet;

    public int Outlet => Passage.IsReversed ? inlet : outlet;

    /// <summary>The share of the stream that has entered the tank in this layer or above it.</summary>
    public double EnteredDownTo(int layer, ReadOnlySpan<double> layers) =>
        layer < Inlet ? 0
        : !stratifies || Passage.IsReversed || layer == layers.Length - 1 ? 1
        : 1 - Math.Clamp((layers[layer] - Passage.InletTemperature) / SinkingDifference, 0, 1);

    /// <summary>Adds its part of the flow that goes down from each layer to the next, which is negative if it goes up.</summary>
    public void AddDescending(double rate, ReadOnlySpan<double> layers, Span<double> descending)
    {
        for (var layer = 0; layer < descending.Length; layer++)
        {
            descending[layer] += rate * (EnteredDownTo(layer, layers) - (layer < Outlet ? 0 : 1));
        }
    }
}
