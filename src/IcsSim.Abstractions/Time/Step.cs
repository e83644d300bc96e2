using System.Runtime.CompilerServices;

namespace IcsSim;

/// <summary>The interval that is being evaluated. Its length varies, and the engine reuses the object.</summary>
public sealed class Step
{
    internal Step()
    {
    }

    /// <summary>In seconds on the <see cref="Clock"/>.</summary>
    public double Start { get; internal set; }

    /// <summary>In seconds on the <see cref="Clock"/>.</summary>
    public double End { get; internal set; }

    /// <summary>In seconds.</summary>
    public double Duration { get; internal set; }

    internal double ShortestLimit { get; set; }

    /// <summary>
    /// Asks for steps no longer than this, for accuracy. A step up to 5 % longer may stand; any longer one is evaluated
    /// again, shorter. The request holds for the present evaluation only.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Limit(double seconds)
    {
        if (seconds < ShortestLimit)
        {
            ShortestLimit = seconds;
        }
    }
}
