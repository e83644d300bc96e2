using System.Runtime.CompilerServices;

namespace IcsSim.Plugins.Thermal;

/// <summary>The heat balance of a tank's layers while its ports, coils or element are at work.</summary>
/// <remarks>
/// A step has two halves. <see cref="FindMeans"/> finds each layer's mean over it, by the <see cref="TrapezoidalRule"/> or, for a
/// single layer, the closed form. <see cref="FindEnd"/> then moves heat by those means, so energy is conserved exactly.
/// </remarks>
internal sealed class TankExchange
{
    private readonly TankLayers layers;
    private readonly TankFlows flows;
    private readonly ImmersedCoil[] coils;
    private readonly ExchangeLimits limits;
    private readonly TrapezoidalRule rule;

    // The flows' conductances with those of the coils, and the layers' standing heat with that of coils and element.
    private LayerColumn withCoils;
    private LayerColumn heated;
    private double duration;
    private double perCapacity;
    private double longestStep;
    private bool coilFlows;

    /// <param name="layers">What it acts on.</param>
    /// <param name="ports">The port pairs in use.</param>
    /// <param name="coils">The coils in use.</param>
    /// <param name="hasElement">Whether an electric element may heat the tank.</param>
    public TankExchange(TankLayers layers, TankPort[] ports, ImmersedCoil[] coils, bool hasElement)
    {
        (this.layers, this.coils, flows) = (layers, coils, new TankFlows(ports, layers.Count));
        var looped = layers.Count;
        foreach (var port in Array.FindAll(ports, port => port.Passage.IsClosedLoop))
        {
            looped = Math.Min(looped, Math.Abs(port.Outlet - port.Inlet) + 1);
        }

        limits = new ExchangeLimits((int)layers.Count, (int)looped, coils.Length > 0, hasElement);
        rule = new TrapezoidalRule(layers, flows);
    }

    private ref LayerColumn Conductances => ref coils.Length == 0 ? ref flows.Conductances : ref withCoils;

    /// <summary>Whether nothing flows through any port or coil.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsStill() => flows.AreStill() && (coils.Length == 0 || Array.TrueForAll(coils, coil => coil.Passage.Flow == 0));

    /// <summary>Sets the layers' means, which may still hold inversions, and limits the step to what is accurate at these flows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FindMeans(Step step, (int Layer, double Power) element)
    {
        var changed = flows.Update();
        if ((coils.Length > 0 && UpdateCoils()) || changed || step.Duration != duration)
        {
            (duration, perCapacity) = (step.Duration, step.Duration / layers.Capacity);
            PrepareRule();
        }

        step.Limit(longestStep);
        rule.Solve(ref coilFlows || element.Power > 0 ? ref HeatFromWithin(element) : ref layers.Standing);
    }

    /// <summary>Sets the outlets from the layers' means.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetOutlets()
    {
        foreach (var port in flows.Ports)
        {
            port.Passage.OutletTemperature = layers.Means[port.Outlet];
        }

        foreach (var coil in coils)
        {
            coil.SetOutlet(layers.Means.Layers(layers.Count));
        }
    }

    /// <summary>Sets the layers' ends, inversions and all, from the flows and inlets as they now stand.</summary>
    public void FindEnd()
    {
        var (tank, inflow, weight) = (layers, flows, Vector256.Create(perCapacity));
        Lanes weighted = default, meanSum = default, endSum = default;
        for (nint i = 0; i < tank.Count; i += LayerColumn.Width)
        {
            var x = tank.Means.Four(i);
            var passed = (inflow.FromAbove.Four(i) * tank.Means.Four(i - 1)) + (inflow.FromBelow.Four(i) * tank.Means.Four(i + 1));
            var gained = tank.Standing.Four(i) - (inflow.Conductances.Four(i) * x) + passed;
            endSum += tank.End.Four(i) = tank.Start.Four(i) + (gained * weight);
            (meanSum, weighted) = (meanSum + x, weighted + (tank.Losses.Four(i) * x));
        }

        tank.AddUp(weighted, meanSum, endSum);
        var hasSurplus = false;
        foreach (var port in inflow.Ports)
        {
            var rise = port.Rate * perCapacity * port.Passage.InletTemperature;
            tank.End[port.Inlet] += rise;
            tank.EndSum += rise;
            hasSurplus |= port.Passage.CapacityRate != port.Rate;
        }

        foreach (var coil in coils)
        {
            tank.EndSum += coil.Warm(tank.End.Layers(tank.Count), perCapacity);
        }

        if (hasSurplus)
        {
            CarrySurpluses();
        }
    }

    // Water that flowed beyond what the means allowed for passes through the layers as they end, so that it makes none colder or
    // warmer than what reaches it. It leaves at the temperature that the outlet was given.
    private void CarrySurpluses()
    {
        var tank = layers;
        foreach (var port in flows.Ports)
        {
            var (surplus, carried) = ((port.Passage.CapacityRate - port.Rate) * perCapacity, port.Passage.InletTemperature);
            for (nint i = port.Inlet, way = port.Outlet > i ? 1 : -1; i != port.Outlet && surplus != 0; i += way)
            {
                (tank.End[i], carried) = (tank.End[i] + (surplus * (carried - tank.End[i])), tank.End[i]);
            }

            tank.End[port.Outlet] += surplus * (carried - tank.Means[port.Outlet]);
            tank.EndSum += surplus * (port.Passage.InletTemperature - tank.Means[port.Outlet]);
        }
    }

    // The rule knows no buoyancy, and would keep a coil's or an element's heat in its layer. So the heat that rises on the way to
    // the middle of the step is estimated from the rates at its start, and moved beforehand. The means and ends serve as scratch.
    private ref LayerColumn HeatFromWithin((int Layer, double Power) element)
    {
        var (count, toMiddle) = (layers.Count, perCapacity / 2);
        ref LayerColumn start = ref layers.Start, unmixed = ref layers.Means, mixed = ref layers.End;
        layers.Standing.Layers(count).CopyTo(heated.Layers(count));
        heated[element.Layer] += element.Power;
        foreach (var coil in coils)
        {
            coil.AddSources(start.Layers(count), heated.Layers(count));
        }

        for (nint i = 0; i < count; i += LayerColumn.Width)
        {
            var heat = heated.Four(i) + (flows.FromAbove.Four(i) * start.Four(i - 1)) + (flows.FromBelow.Four(i) * start.Four(i + 1));
            foreach (var port in flows.Ports)
            {
                heat += port.Enters.Four(i) * (port.Rate * port.Passage.InletTemperatureAt(start[port.Outlet]));
            }

            unmixed.Four(i) = mixed.Four(i) = start.Four(i) + ((heat - (Conductances.Four(i) * start.Four(i))) * toMiddle);
        }

        Buoyancy.Mix(mixed.Layers(count));
        for (nint i = 0; i < count; i += LayerColumn.Width)
        {
            heated.Four(i) += (mixed.Four(i) - unmixed.Four(i)) * (1 / toMiddle);
        }

        return ref heated;
    }

    private bool UpdateCoils()
    {
        (var changed, coilFlows) = (false, false);
        foreach (var coil in coils)
        {
            changed |= coil.Update();
            coilFlows |= coil.GreatestConductance > 0;
        }

        return changed;
    }

    // The longest step is the layer's capacity over the binding conductance: the greatest, each scaled by its allowance.
    private void PrepareRule()
    {
        var (most, binding) = (flows.Combine(ref layers.Losses), 0.0);
        if (coils.Length > 0)
        {
            (most, binding) = AddCoils();
        }

        binding = double.MaxNative(binding, limits.Binding(most, flows));
        var (inertia, parts) = (2 / perCapacity, limits.Parts(most * perCapacity));
        if (layers.Count == 1)
        {
            (inertia, binding) = MixedRule(binding);
        }

        rule.Prepare(ref Conductances, inertia * parts, parts);
        longestStep = double.MinNative(layers.Capacity / binding, layers.LongestStep);
    }

    private (double Most, double Binding) AddCoils()
    {
        var all = withCoils.Layers(layers.Count);
        flows.Conductances.Layers(layers.Count).CopyTo(all);
        double most = 0, binding = 0;
        foreach (var coil in coils)
        {
            coil.AddConductances(all);
            binding = double.MaxNative(binding, coil.GreatestConductance * (1 / ExchangeLimits.Coil));
        }

        foreach (var conductance in all)
        {
            most = double.MaxNative(most, conductance);
        }

        return (most, binding);
    }

    // In a single layer, what does not come round again decays exponentially: the inertia C/dt (1/w - z) gives that mean exactly.
    // A closed loop's inlet rises with the tank, and for that the trapezoidal rule is the right one.
    private (double Inertia, double Binding) MixedRule(double binding)
    {
        var open = layers.Losses[0] + flows.Drawn;
        foreach (var coil in coils)
        {
            open += coil.Passage.IsClosedLoop ? 0 : coil.GreatestConductance;
        }

        var z = open * perCapacity;
        return (((1 / MixedNode.MeanWeight(z)) - z) / perCapacity, Math.Max(binding, open / ExchangeLimits.MixedDraw));
    }
}
