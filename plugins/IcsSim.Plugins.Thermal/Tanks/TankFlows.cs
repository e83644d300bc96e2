using System.Runtime.CompilerServices;

namespace IcsSim.Plugins.Thermal;

/// <summary>The capacity rates that flow into each layer, in W/K. Between two layers only the net flow of all port pairs passes.</summary>
internal sealed class TankFlows(TankPort[] ports, nint count)
{
    internal LayerColumn FromAbove;
    internal LayerColumn FromBelow;

    /// <summary>The sum of those two, of what enters by the ports, and of the layer's loss coefficient.</summary>
    internal LayerColumn Conductances;

    // The only closed circuit, if it runs from the lid to the floor.
    private readonly TankPort? throughAll = Array.FindAll(ports, port => port.Passage.IsClosedLoop) is [{ Inlet: 0 } loop]
        && loop.Outlet == count - 1 && count > 1 ? loop : null;

    public TankPort[] Ports { get; } = ports;

    public bool AnyFalls { get; private set; }

    public bool AnyRises { get; private set; }

    /// <summary>The only closed circuit, if its inlet follows its outlet and all water falls with it from the lid to the floor.</summary>
    public TankPort? Ring
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !AnyRises && throughAll is { Returns: true } ? throughAll : null;
    }

    /// <summary>The capacity rate of all open circuits.</summary>
    public double Drawn { get; private set; }

    /// <summary>Whether a closed circuit flows of which it is not known how its inlet follows its outlet.</summary>
    public bool HoldsAnInlet { get; private set; }

    /// <summary>Whether no water flows through any port now, whatever was last taken up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AreStill()
    {
        foreach (var port in Ports)
        {
            if (port.Passage.Flow != 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Takes up the circuits' present flows. False if they are as before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Update()
    {
        var changed = false;
        foreach (var port in Ports)
        {
            if (port.HasChanged)
            {
                port.Update();
                changed = true;
            }
        }

        return changed;
    }

    /// <summary>Whether inflowing water has left a layer colder than the one below it, or warmer than the one above.</summary>
    public bool IsInvertedAtAnInlet(ref LayerColumn layers)
    {
        foreach (var port in Ports)
        {
            var inlet = port.Inlet;
            if ((inlet > 0 && layers[inlet] > layers[inlet - 1]) || (inlet + 1 < count && layers[inlet] < layers[inlet + 1]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Works out the columns from the ports' rates, and returns the greatest of the <see cref="Conductances"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Combine(ref LayerColumn losses)
    {
        Lanes falling = default, rising = default, greatest = default;
        for (nint i = 0; i < count; i += LayerColumn.Width)
        {
            Lanes entering = losses.Four(i), downAtTop = default, upAtBottom = default;
            foreach (var port in Ports)
            {
                var rate = Vector256.Create(port.Rate);
                entering = Vector256.FusedMultiplyAdd(port.Enters.Four(i), rate, entering);
                downAtTop = Vector256.FusedMultiplyAdd(port.Descends.Four(i - 1), rate, downAtTop);
                upAtBottom = Vector256.FusedMultiplyAdd(port.Descends.Four(i), -rate, upAtBottom);
            }

            var (fromAbove, fromBelow) = (Vector256.MaxNative(downAtTop, Lanes.Zero), Vector256.MaxNative(upAtBottom, Lanes.Zero));
            falling |= FromAbove.Four(i) = fromAbove;
            rising |= FromBelow.Four(i) = fromBelow;
            greatest = Vector256.MaxNative(greatest, Conductances.Four(i) = entering + fromAbove + fromBelow);
        }

        (AnyFalls, AnyRises, Drawn, HoldsAnInlet) = (falling != Lanes.Zero, rising != Lanes.Zero, 0, false);
        foreach (var port in Ports)
        {
            if (!port.Passage.IsClosedLoop)
            {
                Drawn += port.Rate;
            }
            else if (port.Rate > 0 && !port.Returns)
            {
                HoldsAnInlet = true;
            }
        }

        var half = Vector128.MaxNative(greatest.GetLower(), greatest.GetUpper());
        return double.MaxNative(half[0], half[1]);
    }
}
