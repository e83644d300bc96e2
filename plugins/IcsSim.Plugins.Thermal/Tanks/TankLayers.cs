namespace IcsSim.Plugins.Thermal;

/// <summary>A tank's layers, numbered from the top: mixed volumes with buoyancy, between which its ports and coils move heat.</summary>
internal sealed class TankLayers(double capacity, double[] initial, TankPort[] ports, ImmersedCoil[] coils)
    : MixedVolumes(capacity, initial)
{
    private readonly double[] descending = new double[initial.Length - 1];
    private readonly Passage[] streams = [.. ports.Select(port => port.Passage), .. coils.Select(coil => coil.Passage)];

    protected override bool Mixes => true;

    /// <summary>The heat that the streams bring, less what they take away, in W: all of them, or only those that flow backwards.</summary>
    public double StreamHeat(bool onlyReversed = false)
    {
        var sum = 0.0;
        foreach (var stream in streams)
        {
            sum += onlyReversed && !stream.IsReversed ? 0 : stream.CapacityRate * (stream.InletTemperature - stream.OutletTemperature);
        }

        return sum;
    }

    /// <summary>Adds the streams to the heat flows that are already described, integrates, and sets the outlets.</summary>
    public void IntegrateWithStreams(Step step, double[] conduction)
    {
        if (!step.IsInstant)
        {
            FeedPorts();
            CarryNetFlows(conduction);
        }

        foreach (var coil in coils)
        {
            coil.Describe(this);
            coil.InletSlope = coil.Passage.Flow > 0 ? InletSlope(coil.Passage) : 0;
        }

        Integrate();
        foreach (var port in ports)
        {
            Drain(port.Outlet, port.Passage);
        }

        foreach (var coil in coils)
        {
            coil.Passage.OutletTemperature = coil.Pass(Means, 0, []);
            Watch(coil.Outlet, isOutlet: coil.Passage.Flow > 0);
        }
    }

    protected override void SetVaryingHeat(ReadOnlySpan<double> volumes, double time, Span<double> heatFlows)
    {
        heatFlows.Clear();
        foreach (var coil in coils)
        {
            coil.Pass(volumes, time, heatFlows);
        }
    }

    protected override void Mix(Span<double> volumes) => Buoyancy.Mix(volumes);

    private void FeedPorts()
    {
        foreach (var port in ports)
        {
            var entered = 0.0;
            for (var layer = port.Inlet; entered < 1 && port.Passage.Flow > 0; layer++)
            {
                var share = port.EnteredDownTo(layer, Temperatures) - entered;
                Feed(layer, port.Passage, share);
                entered += share;
            }
        }
    }

    // Between two layers only the net flow of all ports passes. Where pumps run for different shares of the time, that net flow is
    // taken for each span of time in which the same ones run.
    private void CarryNetFlows(double[] conduction)
    {
        for (double from = 0, until = 1; from < 1; (from, until) = (until, 1))
        {
            descending.AsSpan().Clear();
            foreach (var port in ports)
            {
                if (port.Passage.Flow > 0 && port.Passage.TimeShare is var share && share > from)
                {
                    until = Math.Min(until, share);
                    port.AddDescending(port.Passage.CapacityRate / share, Temperatures, descending);
                }
            }

            Carry(descending, conduction, until - from);
        }
    }
}
