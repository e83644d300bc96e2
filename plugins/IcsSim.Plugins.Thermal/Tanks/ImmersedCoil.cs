namespace IcsSim.Plugins.Thermal;

/// <summary>
/// A coil or a mantle without thermal mass. In each layer that it crosses, the fluid closes a fixed part of its gap to that layer's
/// temperature.
/// </summary>
/// <param name="passage">Its stream.</param>
/// <param name="layers">Those that it crosses along its arrows, each with its share of the conductance.</param>
/// <param name="ua">Its conductance, in W/K.</param>
/// <param name="effectiveness">A constant effectiveness, in place of that.</param>
internal sealed class ImmersedCoil(Passage passage, LayerShare[] layers, double? ua, double? effectiveness)
{
    private readonly Turn[] turns = Array.ConvertAll(layers, each => new Turn(each.Layer, each.Share));
    private double runningRate = double.NaN;

    public Passage Passage { get; } = passage;

    /// <summary>The layer from which the fluid leaves.</summary>
    public int Outlet => turns[Passage.IsReversed ? 0 : ^1].Layer;

    /// <summary>Of the inlet temperature within the step, in K/s.</summary>
    public double InletSlope { get; set; }

    /// <summary>Gives each layer its loss to the fluid, as if that were at 0 degC. <see cref="Pass"/> adds the rest.</summary>
    public void Describe(MixedVolumes volumes)
    {
        var rate = Passage.CapacityRate / Passage.TimeShare;
        foreach (var turn in turns)
        {
            if (rate != runningRate)
            {
                turn.Ntu = rate <= 0 ? double.PositiveInfinity
                    : turn.Share * (effectiveness is { } whole ? -Math.Log(1 - whole) : ua.GetValueOrDefault() / rate);
                turn.Effectiveness = 1 - Math.Exp(-turn.Ntu);
            }

            volumes.Exchange(turn.Layer, Passage.CapacityRate * turn.Effectiveness, 0);
        }

        runningRate = rate;
    }

    /// <summary>Follows the fluid through layers at these temperatures, and returns the temperature at which it leaves.</summary>
    /// <param name="temperatures">The layers'.</param>
    /// <param name="time">In seconds from the middle of the step.</param>
    /// <param name="heatFlows">Unless it is empty, each layer's conductance times the temperature of the fluid is added to it.</param>
    public double Pass(ReadOnlySpan<double> temperatures, double time, Span<double> heatFlows)
    {
        var (fluid, rate) = (Passage.InletTemperature + (InletSlope * time), Passage.CapacityRate);
        for (var i = 0; i < turns.Length; i++)
        {
            var turn = turns[Passage.IsReversed ? ^(i + 1) : i];
            if (!heatFlows.IsEmpty)
            {
                heatFlows[turn.Layer] += rate * turn.Effectiveness * fluid;
            }

            turn.Gap = fluid - temperatures[turn.Layer];
            fluid -= turn.Effectiveness * turn.Gap;
        }

        return fluid;
    }

    /// <summary>By how much the fluid was warmer than the layer in one of its turns, on average, when it was last followed.</summary>
    public double MeanGap(int turn) => turns[turn].Gap * (turns[turn].Ntu > 1e-9 ? turns[turn].Effectiveness / turns[turn].Ntu : 1);

    private sealed record Turn(int Layer, double Share)
    {
        public double Ntu { get; set; }

        public double Effectiveness { get; set; }

        /// <summary>Where the fluid enters it.</summary>
        public double Gap { get; set; }
    }
}
