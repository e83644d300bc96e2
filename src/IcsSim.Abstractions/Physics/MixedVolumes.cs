namespace IcsSim;

/// <summary>
/// Equal, mixed volumes in a row, such as a tank's layers or a pipe's segments, and their course over a step. Each obeys
/// C dT/dt = P + sum of G (T' - T), where T' is a neighbour's temperature, an inlet's or that of the surroundings.
/// </summary>
/// <remarks>
/// In <see cref="Component.Evaluate"/>, call <see cref="Begin"/>, describe the heat flows, and call <see cref="Integrate"/>.
/// The step is taken in substeps. Each substep finds its mean temperatures implicitly and then moves heat by them, so energy is conserved
/// exactly. A single volume follows its closed form.
/// </remarks>
public class MixedVolumes
{
    // A substep exchanges at most this many times a volume's capacity. Up to 2, the trapezoidal rule cannot overshoot.
    private const double ExchangeInSubstep = 1.9;

    // In K. Steep steps between volumes need shorter substeps: a flush of the whole row takes at least sqrt(s / this) of them, where s is
    // the spread of its temperatures and its inlets', over the number of volumes.
    private const double SpreadInSubstep = 0.05;
    private const int MostSubsteps = 400;

    // In K, at a deck's step of an hour: how far a temperature that others see may leave a straight line within a step, and how much
    // an outlet may change.
    private const double MostBend = 3;
    private const double MostChange = 16;

    private readonly RowEquations equations;
    private readonly RowEquations.Terms[] terms;
    private readonly double[] temperatures, means, ends, settled, substepMeans;
    private Step step = new();
    private (double Least, double Greatest) met, metInStep, entering;
    private double leftOver;
    private (bool Up, bool Down) heated;
    private (double Bend, double Change) worst;

    /// <summary>Sets up a row.</summary>
    /// <param name="capacity">Of each volume, in J/K.</param>
    /// <param name="initial">Their temperatures, in degC.</param>
    public MixedVolumes(double capacity, ReadOnlySpan<double> initial)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(capacity);
        (Capacity, equations) = (capacity, new RowEquations(initial.Length, capacity));
        (temperatures, means, ends, settled, substepMeans) = ([.. initial], [.. initial], [.. initial], [.. initial], [.. initial]);
        terms = equations.Volumes;
        metInStep = (initial[0], initial[0]);
        Commit();
    }

    /// <summary>Of each volume, in J/K.</summary>
    public double Capacity { get; }

    /// <summary>A relief valve lets out all heat above this temperature.</summary>
    public double Ceiling { get; init; } = double.PositiveInfinity;

    /// <summary>The committed temperatures.</summary>
    public ReadOnlySpan<double> Temperatures => temperatures;

    /// <summary>The mean temperatures over the step.</summary>
    public ReadOnlySpan<double> Means => means;

    /// <summary>The temperatures at the step's end.</summary>
    public ReadOnlySpan<double> Ends => leftOver == 0 ? ends : settled;

    /// <summary>The mean of <see cref="Means"/>.</summary>
    public double Mean => Sum(means) / means.Length;

    /// <summary>The mean of <see cref="Ends"/>.</summary>
    public double MeanAtEnd => Sum(Ends) / ends.Length;

    /// <summary>The mean heat flow through the relief valve, in W.</summary>
    public double Dumped { get; private set; }

    /// <summary>Of the committed state, in J above 0 degC.</summary>
    public double StoredEnergy => Capacity * Sum(temperatures);

    /// <summary>Whether <see cref="Mix"/> does anything. Substeps then stay short however often the row is flushed.</summary>
    protected virtual bool Mixes => false;

    /// <summary>Forgets the heat flows of the last evaluation.</summary>
    public void Begin(Step step)
    {
        (this.step, metInStep, entering, worst, heated) = (step, met, (temperatures[0], temperatures[0]), default, default);
        terms.AsSpan().Clear();
    }

    /// <summary>Gives a volume a constant heat flow, in W.</summary>
    public void Heat(int volume, double power)
    {
        terms[volume].Source += power;
        heated = (heated.Up || power > 0, heated.Down || power < 0);
    }

    /// <summary>Joins a volume to something at a fixed temperature, through a conductance in W/K.</summary>
    public void Exchange(int volume, double conductance, double temperature)
    {
        terms[volume].Source += conductance * temperature;
        terms[volume].Outside += conductance;
    }

    /// <summary>Joins every volume to the surroundings, each through its own conductance in W/K.</summary>
    public void Exchange(ReadOnlySpan<double> conductances, double temperature)
    {
        var volumes = step.IsInstant ? [] : terms;
        metInStep = Widen(metInStep, temperature);
        for (var i = 0; i < volumes.Length; i++)
        {
            volumes[i].Source += conductances[i] * temperature;
            volumes[i].Outside += conductances[i];
        }
    }

    /// <summary>Lets heat pass between neighbours.</summary>
    /// <param name="rates">The capacity rate from each volume to the next, in W/K; negative if the flow goes back.</param>
    /// <param name="conduction">The conductance between each volume and the next, in W/K.</param>
    /// <param name="share">The share of the time for which both hold.</param>
    public void Carry(ReadOnlySpan<double> rates, ReadOnlySpan<double> conduction, double share = 1)
    {
        for (var i = 0; i < rates.Length; i++)
        {
            terms[i + 1].FromPrevious += share * (conduction[i] + double.MaxNative(rates[i], 0));
            terms[i].FromNext += share * (conduction[i] + double.MaxNative(-rates[i], 0));
        }
    }

    /// <summary>Lets a stream, or a share of it, enter a volume. Its way on from there is given by <see cref="Carry"/>.</summary>
    public void Feed(int volume, Passage stream, double share = 1)
    {
        var rate = share * stream.CapacityRate;
        if (rate > 0)
        {
            Exchange(volume, rate, stream.InletTemperature);
            terms[volume].SourceSlope += rate * InletSlope(stream);
        }
    }

    /// <summary>
    /// Passes a stream through all the volumes, whose first is at the tail of its arrow, then integrates and sets its outlet.
    /// </summary>
    public void IntegrateAlong(Passage stream)
    {
        var (rate, last) = (stream.CapacityRate, terms.Length - 1);
        Feed(stream.IsReversed ? last : 0, stream);
        for (var i = 0; i < last; i++)
        {
            (stream.IsReversed ? ref terms[i].FromNext : ref terms[i + 1].FromPrevious) += rate;
        }

        Integrate();
        Drain(stream.IsReversed ? 0 : last, stream);
    }

    /// <summary>After <see cref="Integrate"/>: lets a stream leave from a volume, and sets its outlet.</summary>
    public void Drain(int volume, Passage stream)
    {
        (stream.OutletTemperature, stream.IsBuffered) = (means[volume], true);
        if (stream.Flow > 0)
        {
            Watch(volume, isOutlet: true);
        }
    }

    /// <summary>Finds <see cref="Means"/>, <see cref="Ends"/> and <see cref="Dumped"/>.</summary>
    public void Integrate()
    {
        temperatures.AsSpan().CopyTo(ends);
        (Dumped, leftOver) = (0, 0);
        if (step.IsInstant)
        {
            temperatures.AsSpan().CopyTo(means);
            return;
        }

        var substeps = CountSubsteps();
        var length = step.Duration / substeps;
        equations.Prepare(length);
        means.AsSpan().Clear();
        for (var substep = 0; substep < substeps; substep++)
        {
            Advance(length, ((substep + 0.5) * length) - (step.Duration / 2), 1.0 / substeps);
        }

        // Their sum may round up past the ceiling.
        Relieve(means);
    }

    /// <summary>
    /// Keeps steps so short that a volume's temperature is nearly a straight line in time, as the rest of the plant takes it to be.
    /// </summary>
    /// <param name="volume">One that a sensor reads, or from which water leaves.</param>
    /// <param name="isOutlet">Water leaves it now. What a valve does with that water is right only while it changes little.</param>
    public void Watch(int volume, bool isOutlet)
    {
        if (step.IsInstant)
        {
            return;
        }

        var (start, mean, end) = (temperatures[volume], means[volume], ends[volume]);
        var (bend, change) = (Math.Abs(start + end - (2 * mean)), isOutlet ? Math.Abs(end - start) : 0);
        if (bend > worst.Bend)
        {
            Restrain(Math.Sqrt((worst.Bend = bend) / (MostBend * step.Coarseness)));
        }

        if (change > worst.Change)
        {
            Restrain((worst.Change = change) / (MostChange * step.Coarseness));
        }
    }

    /// <summary>
    /// For <see cref="Component.Settle"/>: adds to <see cref="Ends"/> a small heat flow, in W, that the integration did not allow for.
    /// Each volume takes a share in proportion to its distance from the most extreme temperature that the row has met, so none passes that.
    /// </summary>
    public void Absorb(double power)
    {
        if ((leftOver = power) == 0)
        {
            return;
        }

        var bound = power > 0 ? Math.Min(metInStep.Greatest, Ceiling) : metInStep.Least;
        var (rise, room) = (power * step.Duration / Capacity, 0.0);
        for (var i = 0; i < ends.Length; i++)
        {
            room += settled[i] = double.MaxNative(power > 0 ? bound - ends[i] : ends[i] - bound, 1e-9);
        }

        for (var i = 0; i < ends.Length; i++)
        {
            settled[i] = ends[i] + (rise / room * settled[i]);
        }
    }

    /// <summary>Makes the temperatures at the step's end the committed ones.</summary>
    public void Commit()
    {
        Ends.CopyTo(temperatures);
        met = metInStep;
        foreach (var temperature in temperatures)
        {
            met = Widen(met, temperature);
        }
    }

    /// <summary>
    /// In K/s. An inlet is taken as the straight line through its start and its mean, but cut back where it would end outside all the
    /// temperatures that the row has met.
    /// </summary>
    protected double InletSlope(Passage stream)
    {
        if (step.IsInstant)
        {
            return 0;
        }

        var (start, mean) = (stream.InletAtStart.Value, stream.InletTemperature);
        (metInStep, entering) = (Widen(Widen(metInStep, start), mean), Widen(entering, start));
        var drift = Math.Clamp(mean - start, metInStep.Least - mean, metInStep.Greatest - mean);

        // What the line misses counts by the share of the row that the stream replaces.
        if (Math.Abs(mean - start - drift) is > 0 and var missed)
        {
            var replaced = Math.Min(1, stream.CapacityRate * step.Duration / (Capacity * terms.Length));
            Restrain(Math.Sqrt(2 * missed * replaced / (MostBend * step.Coarseness)));
        }

        return 2 * drift / step.Duration;
    }

    /// <summary>Sets heat flows, in W, that depend on other volumes than the neighbours, such as a coil's.</summary>
    /// <param name="volumes">The temperatures to find them from.</param>
    /// <param name="time">In seconds from the middle of the step.</param>
    /// <param name="heatFlows">One for each volume, as it was last set.</param>
    protected virtual void SetVaryingHeat(ReadOnlySpan<double> volumes, double time, Span<double> heatFlows)
    {
    }

    /// <summary>Moves heat between the volumes at once, as buoyancy does. It keeps their sum, and leaves the first the warmest.</summary>
    protected virtual void Mix(Span<double> volumes)
    {
    }

    private static double Sum(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        foreach (var value in values)
        {
            sum += value;
        }

        return sum;
    }

    private static (double, double) Widen((double Least, double Greatest) range, double temperature) =>
        (double.MinNative(range.Least, temperature), double.MaxNative(range.Greatest, temperature));

    // The excess is the step's length over the longest that is accurate. The next attempt aims below that, so that few are wasted.
    private void Restrain(double excess)
    {
        step.Limit(step.Duration / excess);
        step.Advise(0.85 * step.Duration / (excess > 1 ? excess * excess : excess));
    }

    // The more often a step flushes the whole row, the less the shape of a front in it matters, and the longer the substeps may be.
    private int CountSubsteps()
    {
        var (most, spread) = (0.0, entering);
        for (var i = 0; i < terms.Length; i++)
        {
            (most, spread) = (double.MaxNative(most, terms[i].Conductance), Widen(spread, temperatures[i]));
        }

        var flushes = most * step.Duration / (Capacity * terms.Length);
        var steepness = terms.Length > 1 ? (spread.Greatest - spread.Least) / terms.Length : 0;
        var forAccuracy = Math.Sqrt(steepness / (SpreadInSubstep * step.Coarseness));
        var substeps = flushes * double.MaxNative(terms.Length / ExchangeInSubstep, forAccuracy);
        if (!Mixes && flushes > 2)
        {
            substeps = Math.Max(2, substeps * 4 / (flushes * flushes));
        }

        step.Limit(step.Duration * MostSubsteps / 2 / substeps);
        return substeps < MostSubsteps ? (int)substeps + 1 : MostSubsteps;
    }

    // One substep, whose middle lies at this time from the middle of the step, and which is this share of the step.
    private void Advance(double length, double time, double share)
    {
        SetVaryingHeat(ends, time, equations.Varying);
        equations.FindMeans(ends, time, substepMeans);
        Mix(substepMeans);
        Relieve(substepMeans);

        // Any means conserve the energy, so those that an inlet's drift has taken below all that the row has met are raised.
        for (var i = means.Length - 1; Mixes && i >= 0 && !heated.Down && substepMeans[i] < metInStep.Least; i--)
        {
            substepMeans[i] = metInStep.Least;
        }

        for (var i = 0; i < means.Length; i++)
        {
            means[i] += substepMeans[i] * share;
        }

        SetVaryingHeat(substepMeans, time, equations.Varying);
        equations.MoveHeat(substepMeans, time, length, ends);
        Mix(ends);
        if (Mixes)
        {
            Confine();
        }

        Dumped += Relieve(ends) * share * Capacity / length;
    }

    // Means that were mixed no longer fit their neighbours' exactly, so heat moved by them can take an end of the row a little past all
    // that it has met. The neighbours make that good. The row is warmest at its first volume.
    private void Confine()
    {
        for (var i = ends.Length - 1; i > 0 && !heated.Down && ends[i] < metInStep.Least; i--)
        {
            (ends[i - 1], ends[i]) = (ends[i - 1] + ends[i] - metInStep.Least, metInStep.Least);
        }

        for (var i = 0; i < ends.Length - 1 && !heated.Up && ends[i] > metInStep.Greatest; i++)
        {
            (ends[i + 1], ends[i]) = (ends[i + 1] + ends[i] - metInStep.Greatest, metInStep.Greatest);
        }
    }

    // Returns the sum of the falls.
    private double Relieve(Span<double> volumes)
    {
        var excess = 0.0;
        foreach (ref var volume in volumes)
        {
            if (volume > Ceiling)
            {
                (excess, volume) = (excess + volume - Ceiling, Ceiling);
            }
        }

        return excess;
    }
}
