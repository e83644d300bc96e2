namespace IcsSim.Engine;

/// <summary>The engine's side of one <see cref="Switch"/>: when to throw it, and when it slides.</summary>
/// <param name="name">For messages.</param>
/// <param name="port">The switch.</param>
/// <param name="pumps">The pumps whose inputs depend on it.</param>
internal sealed class Relay(string name, Switch port, Passage[] pumps)
{
    // In seconds. A switch that would go through a whole cycle faster than this slides.
    private const double ShortestCycle = 30;

    // In seconds: how long a switch with a dead band slides before it must turn on afresh.
    private const double LongestSlide = 300;

    // In seconds: no step is refused for a crossing once it is this short.
    private const double ShortestStep = 0.1;

    // A margin is only nearly a straight line in time, so a step uses up at most this share of a large one.
    private const double Reach = 0.85;

    private readonly ShareSearch search = new();
    private (double Last, double Before) thrown = (double.NegativeInfinity, double.NegativeInfinity);
    private double valueAtStart;
    private double undecidedSeconds;

    // A switch that was nearing its threshold is thrown when it is within its resolution, and is then not thrown back for that.
    private double slack;
    private double lastShare = 0.5;

    public bool IsSliding
    {
        get;
        private set
        {
            foreach (var pump in pumps)
            {
                pump.SlidingSwitches += (value ? 1 : 0) - (field ? 1 : 0);
            }

            field = value;
        }
    }

    /// <summary>At the start of a step: changes the state if that does not fit the value, and then returns true.</summary>
    public bool Update(double time)
    {
        // A sliding switch is off now and then. So after a while, or if its value has left the threshold, it must turn on afresh.
        var hasDeadBand = port.OnAbove - port.OffBelow > port.Resolution;
        if (IsSliding && thrown.Last < time
            && (Math.Abs(port.Value - port.OffBelow) > 10 * port.Resolution || (hasDeadBand && time - thrown.Last > LongestSlide)))
        {
            (lastShare, IsSliding, port.State.Value, thrown) = (port.On, false, 0, (time, double.NegativeInfinity));
            return true;
        }

        if (!IsSliding && Margin(port.Value) < slack)
        {
            Throw(time);
            return true;
        }

        return false;
    }

    public void NoteStart() => valueAtStart = port.Value;

    public void RestartSearch() => search.Restart();

    /// <summary>Once a step is evaluated: changes the state if that does not fit the step, and then returns true.</summary>
    public bool Revise(Step step)
    {
        if (!IsSliding)
        {
            // So near its threshold, or in so short a step, it is thrown at the start and not at the crossing.
            var isLate = Margin(port.Value) < 0 && (Margin(valueAtStart) < port.Resolution || step.Duration <= ShortestStep);
            if (isLate)
            {
                Throw(step.Start);
            }

            return isLate;
        }

        var (share, next) = (port.On, search.Next(port.On, port.Value - port.OffBelow, port.Resolution));
        (port.State.Value, IsSliding) = (next, next != share || share is > 0 and < 1);
        return next != share;
    }

    /// <summary>
    /// Makes steps end at the crossing, with the margin taken as the straight line through its start and its mean. It refuses a step that
    /// goes past the crossing, and returns how long the next may be if this one stands.
    /// </summary>
    public double Limit(Step step)
    {
        var (margin, resolution) = (Math.Max(Margin(valueAtStart), 0), port.Resolution);
        var fall = 2 * (Margin(valueAtStart) - Margin(port.Value));
        slack = 0;
        if (IsSliding || !(fall > resolution) || !double.IsFinite(fall))
        {
            return double.PositiveInfinity;
        }

        double TimeToApproach(double left) =>
            Math.Max(ShortestStep / 2, step.Duration * Math.Min(left, (Reach * left) + (10 * resolution)) / fall);
        if (fall > margin + resolution && step.Duration > ShortestStep)
        {
            step.Limit(Math.Min(TimeToApproach(margin), 0.9 * step.Duration));
        }

        slack = resolution;
        return margin - fall > resolution ? TimeToApproach(margin - fall) : double.PositiveInfinity;
    }

    public void Commit(Step step) =>
        undecidedSeconds += IsSliding && !(Math.Abs(port.Value - port.OffBelow) < 10 * port.Resolution) ? step.Duration : 0;

    public void Report(RunNotes notes, Clock clock)
    {
        if (undecidedSeconds > 1e-3 * (clock.End - clock.Start))
        {
            notes.Warnings.Add(
                $"For {undecidedSeconds / 3600:0.#} h, {name} switches on and off without end, because each state calls for the "
                + "other at once. The share of the time that it is given then is arbitrary. Let it watch something that holds heat.");
        }
    }

    private void Throw(double time)
    {
        IsSliding = time - thrown.Before < ShortestCycle;
        (port.State.Value, thrown, slack) = (IsSliding ? lastShare : 1 - port.On, (time, thrown.Last), Math.Min(-slack, 0));
        search.Restart();
    }

    // How far a value is from the threshold that would throw it.
    private double Margin(double value) => port.On > 0 ? value - port.OffBelow : port.OnAbove - value;
}
