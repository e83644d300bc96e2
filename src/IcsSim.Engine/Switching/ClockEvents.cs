namespace IcsSim.Engine;

/// <summary>Finds when expressions of the clock jump, such as <c>time.hour &lt; 5.5</c>, so that steps can end there.</summary>
internal sealed class ClockEvents(IReadOnlyList<Formula> jumps, Clock clock)
{
    /// <summary>In seconds. Events are rounded to this, and the clock is read this long after one.</summary>
    public const double Resolution = 1e-3;

    // In seconds: how far each look ahead goes. A straight line crosses a threshold only once, but a curve may come back.
    private readonly double[] strides =
        [.. jumps.Select(jump => jump.Nodes.Any(node => node.Course == Course.Bends) ? Math.Min(clock.Step, 60) : Clock.Day)];

    private readonly double[] due = new double[jumps.Count];
    private readonly double[] values = new double[SignalScope.TimeSlot + 1];

    /// <summary>The next time at which any may jump.</summary>
    public double After(double time)
    {
        // Up to midnight and to the next jump of what it contains, the arguments of each are continuous.
        var next = jumps.Count > 0 ? (Math.Floor(time / Clock.Day) + 1) * Clock.Day : double.PositiveInfinity;
        for (var i = 0; i < due.Length; i++)
        {
            due[i] = due[i] > time ? due[i] : Find(jumps[i], strides[i], time, next);
            next = Math.Min(next, due[i]);
        }

        return next;
    }

    // Looks ahead, and then bisects.
    private double Find(Formula jump, double stride, double time, double horizon)
    {
        var before = time + Resolution;
        var present = At(jump, before);
        while (before < horizon - Resolution)
        {
            var after = Math.Min(before + stride, horizon - Resolution);
            if (At(jump, after).Equals(present))
            {
                before = after;
                continue;
            }

            while (after - before > Resolution / 4)
            {
                var middle = (before + after) / 2;
                (before, after) = At(jump, middle).Equals(present) ? (middle, after) : (before, middle);
            }

            return Math.Round(after, 3);
        }

        return horizon;
    }

    private double At(Formula jump, double time)
    {
        values[SignalScope.TimeSlot] = time;
        return jump.Evaluate(values);
    }
}
