using System.Runtime.CompilerServices;

namespace IcsSim.Plugins.Thermal;

/// <summary>A tank's equal, mixed layers, numbered from the top, and the heat that they lose and conduct at any flow.</summary>
internal sealed class TankLayers
{
    /// <summary>The committed temperatures.</summary>
    internal LayerColumn Start;

    /// <summary>Over the step that is being evaluated.</summary>
    internal LayerColumn Means;

    /// <summary>At its end.</summary>
    internal LayerColumn End;

    /// <summary>Each layer's loss coefficient, in W/K.</summary>
    internal LayerColumn Losses;

    /// <summary>The loss coefficient times the temperature of the surroundings, and the heat that is conducted in, in W.</summary>
    internal LayerColumn Standing;

    private readonly double lossCoefficient;
    private readonly double longestRest;
    private readonly bool conducts;
    private LayerColumn conductionBelow;
    private LayerColumn restWeights;
    private double restDuration;
    private double ambient = double.NaN;

    /// <summary>Sets up a tank at one temperature.</summary>
    /// <param name="capacity">Of one layer, in J/K.</param>
    /// <param name="losses">The loss coefficient of each layer, in W/K.</param>
    /// <param name="conduction">Between neighbouring layers, in W/K.</param>
    /// <param name="ceiling">The temperature at which the relief valve opens.</param>
    /// <param name="initial">The temperature at the start.</param>
    public TankLayers(double capacity, ReadOnlySpan<double> losses, double conduction, double ceiling, double initial)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(losses.Length, LayerColumn.MaxLayers);
        (Count, Capacity, Ceiling, conducts) = (losses.Length, capacity, ceiling, conduction > 0);
        losses.CopyTo(Losses.Layers(Count));
        conductionBelow.Layers(Count - 1).Fill(conduction);
        Start.Layers(Count).Fill(initial);
        lossCoefficient = Losses.Sum(Count);
        LongestStep = ExchangeLimits.OnePart * capacity / (4 * conduction);

        // The lid and the floor lose the most. A single layer has its closed form instead.
        longestRest = Count > 1 ? ExchangeLimits.AtRest * capacity / Math.Max(losses[0], losses[^1]) : 0;
    }

    public nint Count { get; }

    /// <summary>Of one layer, in J/K.</summary>
    public double Capacity { get; }

    /// <summary>The temperature at which the relief valve opens.</summary>
    public double Ceiling { get; }

    /// <summary>What conduction allows, in s.</summary>
    public double LongestStep { get; }

    public double StoredEnergy => Capacity * Start.Sum(Count);

    /// <summary>The step's mean loss, in W.</summary>
    public double Loss { get; private set; }

    /// <summary>The sum of <see cref="Means"/>.</summary>
    public double MeanSum { get; private set; }

    /// <summary>The sum of <see cref="End"/>, before an element or the relief valve acts on it.</summary>
    public double EndSum { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Surround(double temperature)
    {
        if (temperature != ambient)
        {
            ambient = temperature;
            GatherStanding();
        }
    }

    /// <summary>
    /// Does the whole of a step in which nothing flows, by the trapezoidal rule: it sets <see cref="Means"/> and <see cref="End"/>,
    /// both mixed. False, and nothing is done, if the step is too long for that or the surroundings could open the relief valve.
    /// </summary>
    public bool Rest(Step step)
    {
        if (step.Duration > longestRest || ambient > Ceiling)
        {
            return false;
        }

        if (step.Duration != restDuration)
        {
            restDuration = step.Duration;
            for (nint i = 0; i < Count; i += LayerColumn.Width)
            {
                restWeights.Four(i) = Lanes.One / (Losses.Four(i) + Vector256.Create(2 * Capacity / restDuration));
            }
        }

        step.Limit(LongestStep);
        Lanes weighted = default, meanSum = default, endSum = default;
        for (nint i = 0; i < Count; i += LayerColumn.Width)
        {
            var rise = (Standing.Four(i) - (Losses.Four(i) * Start.Four(i))) * restWeights.Four(i);
            var x = Start.Four(i) + rise;
            endSum += End.Four(i) = x + rise;
            (meanSum, weighted) = (meanSum + x, weighted + (Losses.Four(i) * x));
        }

        AddUp(weighted, meanSum, endSum);
        Buoyancy.Mix(End.Layers(Count));
        for (nint i = 0; i < Count; i += LayerColumn.Width)
        {
            Means.Four(i) = (Start.Four(i) + End.Four(i)) * 0.5;
        }

        return true;
    }

    /// <summary>Sets the step's totals, from the sums by lane of loss coefficient times mean, of the means and of the ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddUp(Lanes weighted, Lanes means, Lanes ends) => (Loss, MeanSum, EndSum) =
        (LayerColumn.Sum(weighted) - (lossCoefficient * ambient), LayerColumn.Sum(means), LayerColumn.Sum(ends));

    /// <summary>
    /// Accepts the step. Conduction is slow beside the flows, so the next step takes it from the temperatures as they now are.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Commit()
    {
        for (nint i = 0; i < Count; i += LayerColumn.Width)
        {
            Start.Four(i) = End.Four(i);
        }

        if (conducts)
        {
            GatherStanding();
        }
    }

    private void GatherStanding()
    {
        for (nint i = 0; i < Count; i += LayerColumn.Width)
        {
            Standing.Four(i) = (Losses.Four(i) * ambient) + (conductionBelow.Four(i - 1) * (Start.Four(i - 1) - Start.Four(i)))
                + (conductionBelow.Four(i) * (Start.Four(i + 1) - Start.Four(i)));
        }
    }
}
