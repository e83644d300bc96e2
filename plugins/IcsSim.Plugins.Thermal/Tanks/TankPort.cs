using System.Runtime.CompilerServices;

namespace IcsSim.Plugins.Thermal;

/// <summary>A port pair: its circuit, and the way that its water takes through the layers.</summary>
internal sealed class TankPort
{
    /// <summary>1 for the layer at which the water enters.</summary>
    internal LayerColumn Enters;

    /// <summary>At each layer's lower boundary: 1 if the water goes down, and -1 if up.</summary>
    internal LayerColumn Descends;

    public TankPort(Passage passage, int inlet, int outlet, int nodes)
    {
        (Passage, Inlet, Outlet) = (passage, inlet, outlet);
        Enters[inlet] = 1;
        Descends.Layers(nodes)[Math.Min(inlet, outlet)..Math.Max(inlet, outlet)].Fill(Math.Sign(outlet - inlet));
    }

    public Passage Passage { get; }

    public nint Inlet { get; }

    public nint Outlet { get; }

    /// <summary>The capacity rate for which the layers' means are found, in W/K.</summary>
    public double Rate { get; private set; }

    /// <summary>Whether the inlet is known to follow the outlet.</summary>
    public bool Returns { get; private set; }

    /// <summary>While the parts of a step are solved: the inlet temperature of the present one.</summary>
    public double Entering { get; set; }

    /// <summary>And the sum of the outlet temperatures that the parts so far were taken to have.</summary>
    public double Left { get; set; }

    /// <summary>Whether the circuit is no longer as it was taken up.</summary>
    public bool HasChanged
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Passage.CapacityRate != Rate || (Rate > 0 && Passage.ReturnShare > 0 != Returns);
    }

    /// <summary>Takes up the circuit's present flow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Update() => (Rate, Returns) = (Passage.CapacityRate, Passage.CapacityRate > 0 && Passage.ReturnShare > 0);
}
