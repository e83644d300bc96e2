namespace IcsSim.Plugins.Thermal;

/// <summary>How a tank's cylinder stands.</summary>
internal enum Orientation
{
    Upright,
    Horizontal,
}

/// <summary>A layer, and the share of something that falls to it.</summary>
internal sealed record LayerShare(int Layer, double Share);

/// <summary>
/// A cylinder in layers of equal volume, numbered from the top. Relative heights run from 0 at the floor to 1 at the top.
/// </summary>
internal sealed class TankShape
{
    private readonly bool lies;

    // Along the axis, and of the round end.
    private readonly double length;
    private readonly double diameter;

    // The relative height of each layer's top, and last that of the floor.
    private readonly double[] tops;

    /// <summary>Sets up the layers.</summary>
    /// <param name="volume">In m3.</param>
    /// <param name="height">In m. Without it, an upright tank is twice as high as wide, and a lying one three times as long.</param>
    /// <param name="nodes">The number of layers.</param>
    /// <param name="orientation">How it stands.</param>
    public TankShape(double volume, double? height, int nodes, Orientation orientation)
    {
        (lies, tops) = (orientation == Orientation.Horizontal, new double[nodes + 1]);
        Height = height ?? Math.Cbrt((lies ? 4.0 / 3 : 16) * volume / Math.PI);
        (length, diameter) =
            lies ? (4 * volume / (Math.PI * Height * Height), Height) : (Height, Math.Sqrt(4 * volume / (Math.PI * Height)));
        for (var i = 0; i <= nodes; i++)
        {
            tops[i] = HeightHolding((nodes - i) / (double)nodes);
        }
    }

    /// <summary>In m.</summary>
    public double Height { get; }

    public double ShellArea => Math.PI * diameter * length;

    public double OuterArea => ShellArea + (2 * EndArea);

    private double EndArea => Math.PI / 4 * diameter * diameter;

    private int Nodes => tops.Length - 1;

    /// <summary>A layer's part of the shell and of the two ends.</summary>
    public double OuterAreaOf(int layer) => (ShellArea * (ShellBelow(tops[layer]) - ShellBelow(tops[layer + 1])))
        + (EndArea * (lies ? 2.0 / Nodes : (layer == 0 ? 1 : 0) + (layer == Nodes - 1 ? 1 : 0)));

    /// <summary>The area between a layer and the next below, over the distance between their middles, in m.</summary>
    public double ConductionPath(int upper)
    {
        var boundary = tops[upper + 1];
        var area = lies ? length * diameter * 2 * Math.Sqrt(boundary * (1 - boundary)) : EndArea;
        return area / (Height * (tops[upper] - tops[upper + 2]) / 2);
    }

    /// <summary>The layer at a relative height; on a boundary, the one above it.</summary>
    public int NodeAt(double height) => Nodes - 1 - Math.Min((int)((VolumeBelow(height) * Nodes) + 1e-9), Nodes - 1);

    /// <summary>The share of the shell that lies below a relative height.</summary>
    public double ShellBelow(double height) => lies ? Math.Acos(1 - (2 * height)) / Math.PI : height;

    /// <summary>The layers between two relative heights, from the first to the second, each with its share of the distance.</summary>
    /// <param name="from">The first height.</param>
    /// <param name="to">The second.</param>
    /// <param name="byShell">The shares are of the shell between the two heights instead.</param>
    public LayerShare[] Span(double from, double to, bool byShell = false)
    {
        double Measure(double height) => byShell ? ShellBelow(height) : height;
        var (low, high, layers) = (Measure(Math.Min(from, to)), Measure(Math.Max(from, to)), new List<LayerShare>());
        for (var layer = 0; layer < Nodes; layer++)
        {
            if ((Math.Min(high, Measure(tops[layer])) - Math.Max(low, Measure(tops[layer + 1]))) / (high - low) is > 1e-9 and var share)
            {
                layers.Insert(from > to ? layers.Count : 0, new LayerShare(layer, share));
            }
        }

        return high - low < 1e-7 ? [new LayerShare(NodeAt(from), 1)] : [.. layers];
    }

    // For a lying tank, the segment of a circle: (a - sin a) / 2 pi, with a its angle at the centre.
    private double VolumeBelow(double height) =>
        lies && 2 * Math.Acos(1 - (2 * height)) is var angle ? (angle - Math.Sin(angle)) / (2 * Math.PI) : height;

    private double HeightHolding(double share)
    {
        var (low, high) = (0.0, 1.0);
        while (lies && share is > 0 and < 1 && high - low > 1e-14)
        {
            (low, high) = VolumeBelow((low + high) / 2) < share ? ((low + high) / 2, high) : (low, (low + high) / 2);
        }

        return lies && share is > 0 and < 1 ? low : share;
    }
}
