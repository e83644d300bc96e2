namespace IcsSim.Plugins.Thermal;

/// <summary>
/// A coil without thermal mass. In each layer that it crosses, the fluid closes a fixed part of its gap to that layer's temperature.
/// </summary>
internal sealed class ImmersedCoil(Passage passage, CoilSettings settings, TankShape shape)
{
    private readonly Turn[] turns = [.. shape.Span(settings.Inlet, settings.Outlet)
        .Select(layer => new Turn { Node = layer.Node, Share = layer.Share })];
    private double rate = double.NaN;

    public Passage Passage { get; } = passage;

    /// <summary>The largest conductance between the fluid and one layer, in W/K.</summary>
    public double GreatestConductance { get; private set; }

    /// <summary>Takes up the present flow. False if it is as before.</summary>
    public bool Update()
    {
        if (Passage.CapacityRate == rate)
        {
            return false;
        }

        (rate, GreatestConductance) = (Passage.CapacityRate, 0);
        foreach (ref var turn in turns.AsSpan())
        {
            turn.Effectiveness = rate <= 0 ? 1
                : settings.Effectiveness is { } whole ? 1 - Math.Pow(1 - whole, turn.Share)
                : 1 - Math.Exp(-settings.Ua.GetValueOrDefault() * turn.Share / rate);
            GreatestConductance = Math.Max(GreatestConductance, rate * turn.Effectiveness);
        }

        return true;
    }

    public void AddConductances(Span<double> conductances)
    {
        foreach (ref readonly var turn in turns.AsSpan())
        {
            conductances[turn.Node] += rate * turn.Effectiveness;
        }
    }

    /// <summary>
    /// Adds to each layer its conductance times the temperature of the fluid that reaches it, estimated from the step's start.
    /// </summary>
    public void AddSources(ReadOnlySpan<double> layers, Span<double> sources)
    {
        var fluid = Entering(layers);
        foreach (ref readonly var turn in turns.AsSpan())
        {
            sources[turn.Node] += rate * turn.Effectiveness * fluid;
            fluid -= turn.Effectiveness * (fluid - layers[turn.Node]);
        }
    }

    public void SetOutlet(ReadOnlySpan<double> means)
    {
        var fluid = Entering(means);
        foreach (ref var turn in turns.AsSpan())
        {
            // While the tank rests, the effectiveness is still that of the last flow.
            turn.Leaving = fluid -= (Passage.Flow > 0 ? turn.Effectiveness : 1) * (fluid - means[turn.Node]);
        }

        Passage.OutletTemperature = fluid;
    }

    /// <summary>Warms each layer by the heat that the fluid leaves in it, and returns the sum of their rises.</summary>
    /// <param name="layers">Their temperatures.</param>
    /// <param name="perCapacity">The step over a layer's capacity, in K/W.</param>
    public double Warm(Span<double> layers, double perCapacity)
    {
        var fluid = Passage.InletTemperature;
        foreach (ref readonly var turn in turns.AsSpan())
        {
            layers[turn.Node] += Passage.CapacityRate * perCapacity * (fluid - turn.Leaving);
            fluid = turn.Leaving;
        }

        return Passage.CapacityRate * perCapacity * (Passage.InletTemperature - fluid);
    }

    // The outlet is a straight line in the inlet, and the inlet one in the outlet. The fluid enters where they cross.
    private double Entering(ReadOnlySpan<double> layers)
    {
        if (Passage.ReturnShare == 0 || Passage.Flow <= 0)
        {
            return Passage.InletTemperature;
        }

        double ofLayers = 0, ofInlet = 1;
        foreach (ref readonly var turn in turns.AsSpan())
        {
            ofLayers += turn.Effectiveness * (layers[turn.Node] - ofLayers);
            ofInlet *= 1 - turn.Effectiveness;
        }

        return ofInlet < 1 ? Passage.InletTemperatureAt(ofLayers) / (1 - (Passage.ReturnShare * ofInlet)) : Passage.InletTemperature;
    }

    private struct Turn
    {
        public int Node;
        public double Share;
        public double Effectiveness;
        public double Leaving;
    }
}
