using System.Runtime.CompilerServices;

namespace IcsSim.Plugins.Thermal;

/// <summary>
/// Finds each layer's mean temperature x over a step, in equal parts h. For each part the trapezoidal rule gives
/// (2 C / h + G) x = (2 C / h) T + the sum of conductance times temperature of all that flows in, with G those conductances.
/// The rule adds no mixing of its own, and cannot overshoot while G h / C is at most 2, which sets the number of parts.
/// </summary>
/// <remarks>
/// Where an inlet is known to follow its outlet, each part takes it from an estimate of that outlet, and makes up for what the
/// last estimate missed. So a step may turn the tank over more than once.
/// </remarks>
internal sealed class TrapezoidalRule(TankLayers layers, TankFlows flows)
{
    private readonly nint count = layers.Count;

    // The weights of each term in x.
    private LayerColumn ofStart;
    private LayerColumn ofSources;
    private LayerColumn ofAbove;
    private LayerColumn ofBelow;
    private Cascade aroundRing;

    // The weighted sources, without and with the water from above; and the temperatures at the start of the present part.
    private LayerColumn forced;
    private LayerColumn forcedAndFallen;
    private LayerColumn current;
    private int parts;
    private double share;

    /// <summary>Works out the weights, which hold until the flows or the step change.</summary>
    /// <param name="conductances">G of each layer, in W/K.</param>
    /// <param name="inertia">2 C / h, in W/K.</param>
    /// <param name="partCount">The parts of the step.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prepare(ref LayerColumn conductances, double inertia, int partCount)
    {
        (parts, share) = (partCount, 1.0 / partCount);
        var (inflow, held) = (flows, Vector256.Create(inertia));
        for (nint i = 0; i < count; i += LayerColumn.Width)
        {
            var weight = ofSources.Four(i) = Lanes.One / (conductances.Four(i) + held);
            ofStart.Four(i) = weight * held;
            ofAbove.Four(i) = weight * inflow.FromAbove.Four(i);
            ofBelow.Four(i) = weight * inflow.FromBelow.Four(i);
        }

        if (inflow.Ring is { } ring)
        {
            for (nint i = 0; i < count; i += LayerColumn.Width)
            {
                aroundRing.Prepare(i, ofAbove.Four(i) + (ring.Enters.Four(i) * ring.Rate * ofSources.Four(i)));
            }
        }
    }

    /// <summary>Sets the layers' means, given all that flows in other than with the water, in W.</summary>
    public void Solve(ref LayerColumn sources)
    {
        var (tank, ring) = (layers, flows.Ring);
        for (nint i = 0; i < count; i += LayerColumn.Width)
        {
            forced.Four(i) = sources.Four(i) * ofSources.Four(i);
            current.Four(i) = tank.Start.Four(i);
            tank.Means.Four(i) = Lanes.Zero;
        }

        foreach (var port in flows.Ports)
        {
            if (port != ring && port.Rate != 0)
            {
                (port.Entering, port.Left) = (port.Passage.InletTemperature, 0);
                var (first, heat) = (port.Inlet & -LayerColumn.Width, port.Rate * port.Entering);
                forced.Four(first) += port.Enters.Four(first) * heat * ofSources.Four(first);
            }
        }

        if (ring is null)
        {
            GoAnyWay(ref tank.Means);
        }
        else
        {
            GoRound(ring.Passage, ref tank.Means);
        }
    }

    // The usual charging, from the lid to the floor and back: what returns is to the top layer what each layer is to the next.
    private void GoRound(Passage ring, ref LayerColumn means)
    {
        var (assumed, slope, intercept) = (0.0, ring.ReturnShare, ring.InletTemperatureAt(0));
        for (var part = parts; ;)
        {
            var left = EstimateLeft(count - 1, ref means);
            var entering = Math.FusedMultiplyAdd(slope, left, intercept - (slope * assumed));
            var (x, weight) = (Vector256.Create(entering), Vector256.Create(share));
            for (nint i = 0; i < count; i += LayerColumn.Width)
            {
                var before = current.Four(i);
                x = aroundRing.Solve(i, Vector256.FusedMultiplyAdd(ofStart.Four(i), before, forced.Four(i)), x);
                current.Four(i) = x + x - before;
                means.Four(i) = Vector256.FusedMultiplyAdd(x, weight, means.Four(i));
                x = Cascade.Last(x);
            }

            if (--part == 0)
            {
                return;
            }

            assumed = left;
            if (current[0] < current[1] || current[0] > layers.Ceiling)
            {
                Stabilize();
            }
        }
    }

    private void GoAnyWay(ref LayerColumn means)
    {
        for (var part = 0; part < parts; part++)
        {
            if (part > 0 && (current[0] > layers.Ceiling || flows.IsInvertedAtAnInlet(ref current)))
            {
                Stabilize();
            }

            foreach (var port in flows.Ports)
            {
                if (port.Returns)
                {
                    LetReturn(port, ref means);
                }
            }

            if (flows.AnyRises)
            {
                Pass(ref flows.AnyFalls ? ref LetFall() : ref forced, ref ofBelow, count - 1, -1, ref means);
            }
            else
            {
                Pass(ref forced, ref ofAbove, 0, 1, ref means);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Stabilize()
    {
        Buoyancy.Mix(current.Layers(count));
        Buoyancy.Relieve(current.Layers(count), layers.Ceiling);
    }

    // The sum of a layer's x over the parts so far and the next, for which the layer above it is taken to stay as it is.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double EstimateLeft(nint outlet, ref LayerColumn means) => Math.FusedMultiplyAdd(means[outlet], parts, forced[outlet])
        + Math.FusedMultiplyAdd(ofStart[outlet], current[outlet], ofAbove[outlet] * current[outlet - 1]);

    private void LetReturn(TankPort port, ref LayerColumn means)
    {
        var left = EstimateLeft(port.Outlet, ref means) + (ofBelow[port.Outlet] * current[port.Outlet + 1]);
        var (change, weight) = (port.Passage.InletTemperatureAt(left - port.Left) - port.Entering, ofSources[port.Inlet] * port.Rate);
        if (port.Inlet == port.Outlet)
        {
            change /= 1 - (weight * port.Passage.ReturnShare);
            left += weight * change;
        }

        forced[port.Inlet] += weight * change;
        (port.Entering, port.Left) = (port.Entering + change, left);
    }

    // With the flow, each layer needs only the one before it. It ends the part as far beyond its mean as it began before it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pass(ref LayerColumn given, ref LayerColumn ofLast, nint first, nint way, ref LayerColumn means)
    {
        double x = 0, weight = share;
        for (nint i = first, end = first + (way * count); i != end; i += way)
        {
            var before = current[i];
            x = Math.FusedMultiplyAdd(ofLast[i], x, Math.FusedMultiplyAdd(ofStart[i], before, given[i]));
            current[i] = x + x - before;
            means[i] = Math.FusedMultiplyAdd(x, weight, means[i]);
        }
    }

    // Water crosses each boundary one way only, so one pass down and one up solve the system.
    private ref LayerColumn LetFall()
    {
        var x = 0.0;
        for (nint i = 0; i < count; i++)
        {
            forcedAndFallen[i] = Math.FusedMultiplyAdd(ofAbove[i], x, forced[i]);
            x = Math.FusedMultiplyAdd(ofStart[i], current[i], forcedAndFallen[i]);
        }

        return ref forcedAndFallen;
    }
}
