namespace IcsSim.Plugins.Thermal;

/// <summary>
/// A coil without thermal mass. In each layer that it crosses, the fluid closes a fixed part of its gap to that layer's temperature.
/// </summary>
internal sealed class ImmersedCoil(Passage passage, CoilSettings settings, TankShape shape)
{
    private readonly Turn[] turns = [.. shape.Span(settings.Inlet, settings.Outlet).Select(each => new Turn(each.Node, each.Share))];
    private double runningRate = double.NaN;

    public Passage Passage { get; } = passage;

    /// <summary>The layer from which the fluid leaves.</summary>
    public int Outlet => turns[^1].Layer;

    /// <summary>Of the inlet temperature within the step, in K/s.</summary>
    public double InletSlope { get; set; }

    /// <summary>Gives each layer its loss to the fluid, as if that were at 0 degC. <see cref="Pass"/> adds the rest.</summary>
    public void Describe(MixedVolumes layers)
    {
        var rate = Passage.CapacityRate / Passage.TimeShare;
        foreach (var turn in turns)
        {
            if (rate != runningRate)
            {
                turn.Effectiveness = rate <= 0 ? 1
                    : settings.Effectiveness is { } whole ? 1 - Math.Pow(1 - whole, turn.Share)
                    : 1 - Math.Exp(-settings.Ua.GetValueOrDefault() * turn.Share / rate);
            }

            layers.Exchange(turn.Layer, Passage.CapacityRate * turn.Effectiveness, 0);
        }

        runningRate = rate;
    }

    /// <summary>Follows the fluid through layers at these temperatures, and returns the temperature at which it leaves.</summary>
    /// <param name="layers">Their temperatures.</param>
    /// <param name="time">In seconds from the middle of the step.</param>
    /// <param name="heatFlows">Unless it is empty, each layer's conductance times the temperature of the fluid is added to it.</param>
    public double Pass(ReadOnlySpan<double> layers, double time, Span<double> heatFlows)
    {
        var fluid = Passage.InletTemperature + (InletSlope * time);
        foreach (var turn in turns)
        {
            if (!heatFlows.IsEmpty)
            {
                heatFlows[turn.Layer] += Passage.CapacityRate * turn.Effectiveness * fluid;
            }

            fluid -= turn.Effectiveness * (fluid - layers[turn.Layer]);
        }

        return fluid;
    }

    private sealed record Turn(int Layer, double Share)
    {
        public double Effectiveness { get; set; }
    }
}
