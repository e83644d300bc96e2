namespace IcsSim.Engine;

/// <summary>The engine's side of one <see cref="Switch"/>: when to throw it, and when it slides.</summary>
/// <param name="name">For messages.</param>
/// <param name="contact">The switch.</param>
/// <param name="pumps">The pumps whose inputs depend on it.</param>
internal sealed class Relay(string name, Switch contact, Passage[] pumps)
{
    // In seconds. A switch that would go through a whole cycle faster than this slides.
    private const double ShortestCycle = 30;

    // In seconds: how long a switch with a dead band slides before it must turn on afresh, and the first step of a slide.
    private const double LongestSlide = 300;

    // In seconds: a step this short is not refused for a crossing.
    private const double TimeResolution = 0.1;

    // A margin is only nearly a straight line in time, so a step uses up at most this share of a large one.
    private const double Reach = 0.85;

    private readonly ShareSearch search = new();
    private double lastThrow = double.NegativeInfinity;
    private double throwBefore = double.NegativeInfinity;
    private double valueAtStart;
    private double valueAtThrow;
    private double lastShare = 0.5;
    private double undecidedSeconds;
    private Approach approach;

    private enum Approach
    {
        None,

        // The last step took it towards its threshold, so it is thrown once it is within its resolution.
        Nearing,

        // It was thrown a little early for that, and is not to be thrown back.
        ThrownEarly,
    }

    public bool IsSliding { get; private set; }

    /// <summary>It slides because its value jumps when it is thrown, as the outlet of a collector without heat capacity does.</summary>
    private bool IsChattering
    {
        get;
        set
        {
            foreach (var pump in pumps)
            {
                pump.ChatteringSwitches += (value ? 1 : 0) - (field ? 1 : 0);
            }

            field = value;
        }
    }

    public void NoteStart() => valueAtStart = contact.Value;

    public void RestartSearch() => search.Restart();

    /// <summary>For throws that only followed those of another switch.</summary>
    public void ForgetThrows() => (lastThrow, throwBefore) = (IsSliding ? lastThrow : double.NegativeInfinity, double.NegativeInfinity);

    /// <summary>At the start of a step: changes the state if that does not fit the value, and then returns true.</summary>
    public bool Update(double time)
    {
        if (IsSliding)
        {
            return Release(time);
        }

        var dueBelow = approach switch { Approach.Nearing => contact.Resolution, Approach.ThrownEarly => -contact.Resolution, _ => 0 };
        if (!(Margin(contact.Value) < dueBelow))
        {
            return false;
        }

        var hasJumped = lastThrow == time && !(Math.Abs(contact.Value - valueAtThrow) <= contact.Resolution);
        Throw(time);
        IsChattering = IsSliding && hasJumped;
        return true;
    }

    /// <summary>Once a step is evaluated: changes the state if that does not fit the step, and then returns true.</summary>
    public bool Revise(Step step)
    {
        if (IsSliding)
        {
            var (share, next) = (contact.On, search.Next(contact.On, contact.Value - contact.OffBelow, contact.Resolution));
            (contact.State.Value, IsSliding) = (next, next != share || share is > 0 and < 1);
            IsChattering &= IsSliding;
            return next != share;
        }

        // So near its threshold, or in so short a step, it is thrown at the start and not at the crossing.
        var isLate = Margin(contact.Value) < 0 && (Margin(valueAtStart) < contact.Resolution || step.Duration <= TimeResolution);
        if (isLate)
        {
            Throw(step.Start);
        }

        return isLate;
    }

    /// <summary>
    /// Makes steps end at the crossing, with the margin taken as the straight line through its start and its mean. It refuses a step that
    /// goes past the crossing, and returns how long the next may be if this one stands.
    /// </summary>
    public double Limit(Step step)
    {
        var (margin, resolution) = (Math.Max(Margin(valueAtStart), 0), contact.Resolution);
        var fall = 2 * (Margin(valueAtStart) - Margin(contact.Value));
        approach = !IsSliding && fall > resolution && double.IsFinite(fall) ? Approach.Nearing : Approach.None;
        if (IsSliding && !IsChattering)
        {
            // The share holds only the value's mean at the threshold, and the value is free to swing about that. So steps grow slowly.
            step.Limit(Math.Max(LongestSlide, step.Start - lastThrow));
        }

        if (approach == Approach.None)
        {
            return double.PositiveInfinity;
        }

        double TimeToApproach(double left) =>
            Math.Max(TimeResolution / 2, step.Duration * Math.Min(left, (Reach * left) + (10 * resolution)) / fall);
        if (fall > margin + resolution && step.Duration > TimeResolution)
        {
            step.Limit(Math.Min(TimeToApproach(margin), 0.9 * step.Duration));
        }

        return margin - fall > resolution ? TimeToApproach(margin - fall) : double.PositiveInfinity;
    }

    public void Commit(Step step) => undecidedSeconds += IsChattering && IsOffThreshold() ? step.Duration : 0;

    public void Report(RunNotes notes, Clock clock)
    {
        if (undecidedSeconds > 1e-3 * (clock.End - clock.Start))
        {
            notes.Warnings.Add(
                $"For {undecidedSeconds / 3600:0.#} h, {name} switches on and off without end, because each state calls for the other at "
                + "once. The share of the time that it is given then is arbitrary. Let it watch something that holds heat.");
        }
    }

    // A sliding switch is off now and then. So after a while, or if its value has left the threshold, it must turn on afresh.
    private bool Release(double time)
    {
        var hasDeadBand = contact.OnAbove - contact.OffBelow > contact.Resolution;
        var releases = lastThrow < time && (IsOffThreshold() || (hasDeadBand && time - lastThrow > LongestSlide));
        if (releases)
        {
            (lastShare, contact.State.Value, IsSliding, IsChattering) = (contact.On, 0, false, false);
            (lastThrow, throwBefore) = (time, double.NegativeInfinity);
        }

        return releases;
    }

    private void Throw(double time)
    {
        IsSliding = time - throwBefore < ShortestCycle;
        contact.State.Value = IsSliding ? lastShare : 1 - contact.On;
        (lastThrow, throwBefore, valueAtThrow) = (time, lastThrow, contact.Value);
        approach = approach == Approach.Nearing ? Approach.ThrownEarly : Approach.None;
        search.Restart();
    }

    private bool IsOffThreshold() => !(Math.Abs(contact.Value - contact.OffBelow) <= 10 * contact.Resolution);

    // How far a value is from the threshold that would throw it.
    private double Margin(double value) => contact.On > 0 ? value - contact.OffBelow : contact.OnAbove - value;
}
