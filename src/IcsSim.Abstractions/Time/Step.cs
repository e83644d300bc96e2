namespace IcsSim;

/// <summary>The interval that is being evaluated. Its length varies, and the engine reuses the object.</summary>
public sealed class Step
{
    /// <summary>The length of an instant, in seconds.</summary>
    internal const double Instant = 1e-4;

    internal Step()
    {
    }

    /// <summary>In seconds on the <see cref="Clock"/>.</summary>
    public double Start { get; internal set; }

    /// <summary>In seconds on the <see cref="Clock"/>.</summary>
    public double End { get; internal set; }

    /// <summary>In seconds.</summary>
    public double Duration { get; internal set; }

    /// <summary>
    /// Whether the engine only wants the values at the start of a step. The interval is then very short and is never committed, so a
    /// component may give its committed state as it is.
    /// </summary>
    public bool IsInstant { get; internal set; }

    /// <summary>Scales the limits on accuracy: 1 at a deck's step of an hour, and less at a shorter one.</summary>
    internal double Coarseness { get; init; } = 1;

    /// <summary>The longest that the present step may be.</summary>
    internal double ShortestLimit { get; set; }

    /// <summary>The longest that is worth trying next, whether or not the present step stands.</summary>
    internal double Advice { get; set; }

    internal bool IsTooLong => !IsInstant && ShortestLimit * 1.05 < Duration;

    /// <summary>
    /// Asks for steps no longer than this, for accuracy. A step up to 5 % longer may stand; any longer one is evaluated
    /// again, shorter. The request holds for the present evaluation only.
    /// </summary>
    public void Limit(double seconds)
    {
        if (seconds < ShortestLimit)
        {
            ShortestLimit = seconds;
        }
    }

    internal void Advise(double seconds)
    {
        if (seconds < Advice)
        {
            Advice = seconds;
        }
    }
}
