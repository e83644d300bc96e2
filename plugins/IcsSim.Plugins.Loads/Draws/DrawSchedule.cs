namespace IcsSim.Plugins.Loads;

/// <summary>A pattern compiled into stretches of constant demand that fill its period. It never changes, so runs share it.</summary>
internal sealed class DrawSchedule
{
    // Times are multiples of 1/64 s. Sums of them are exact in binary, so no sliver of a step arises and no mass is lost.
    private const double TicksPerSecond = 64;

    public DrawSchedule(DrawPattern pattern)
    {
        (Period, Origin) = (pattern.Period, Round(pattern.Origin));
        (Notes, Warnings) = (pattern.Notes, pattern.Warnings);
        var changes = ChangesOf(pattern);
        var stretches = new List<Stretch>();
        var (time, flow, power, open) = (0.0, 0.0, 0.0, 0);
        foreach (var change in changes.Append(new Change(Period, 0, 0, 0)))
        {
            if (change.Time > time)
            {
                time = change.Time;
                var stretch = new Stretch(time, Math.Max(0, flow), Math.Max(0, power));
                if (stretches.Count > 0 && stretches[^1] with { End = time } == stretch)
                {
                    stretches[^1] = stretch;
                }
                else
                {
                    stretches.Add(stretch);
                }
            }

            // When the last tap closes the flow is exactly 0, whatever rounding has left of the sums.
            open += change.Opens;
            (flow, power) = open == 0 ? (0, 0) : (flow + change.Flow, power + change.Power);
        }

        Stretches = [.. stretches];
    }

    public double Period { get; }

    public double Origin { get; }

    /// <summary>In order; the last ends at <see cref="Period"/>.</summary>
    public Stretch[] Stretches { get; }

    public IReadOnlyList<string> Notes { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The stretch that holds a time on the run's clock, and when its period began.</summary>
    public (int Index, double PeriodStart) Locate(double time)
    {
        var periodStart = Origin + (Math.Floor((time - Origin) / Period) * Period);
        return (Array.FindIndex(Stretches, stretch => periodStart + stretch.End > time), periodStart);
    }

    private static double Round(double seconds) => Math.Round(seconds * TicksPerSecond) / TicksPerSecond;

    private static List<Change> ChangesOf(DrawPattern pattern)
    {
        var changes = new List<Change>(2 * pattern.Tappings.Count);
        foreach (var tapping in pattern.Tappings.Where(tapping => tapping.Mass > 0 || tapping.Energy > 0))
        {
            var duration = Math.Max(Round(tapping.Duration), 1 / TicksPerSecond);
            var (flow, power) = (tapping.Mass / duration, tapping.Energy / duration);
            for (var (start, left) = (Round(tapping.Start) % pattern.Period, duration); left > 0; start = 0)
            {
                var end = Math.Min(start + left, pattern.Period);
                changes.Add(new Change(start, 1, flow, power));
                changes.Add(new Change(end, -1, -flow, -power));
                left -= end - start;
            }
        }

        changes.Sort(Change.Compare);
        return changes;
    }

    /// <summary>Demand up to a time in the period: a mass flow in kg/s, and a power in W from the draws given as energy.</summary>
    public readonly record struct Stretch(double End, double Flow, double Power);

    // A class, since sorting is precompiled for classes only.
    private sealed record Change(double Time, int Opens, double Flow, double Power)
    {
        public static int Compare(Change a, Change b) => (a.Time, a.Opens, a.Flow, a.Power).CompareTo((b.Time, b.Opens, b.Flow, b.Power));
    }
}
