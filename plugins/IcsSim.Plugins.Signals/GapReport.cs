namespace IcsSim.Plugins.Signals;

/// <summary>Judges the gaps of a file that a run meets.</summary>
internal static class GapReport
{
    private const int MostLocated = 5;

    /// <summary>Warnings that count and locate the gaps that are filled.</summary>
    /// <exception cref="InputException">One is longer than <paramref name="maxGap"/>, in seconds.</exception>
    public static IEnumerable<string> Of(Timeline timeline, Clock clock, double maxGap)
    {
        var met = timeline.Gaps.Where(gap => IsMet(gap, timeline.Period, clock)).ToList();
        foreach (var gap in met)
        {
            var what = gap.Column is null ? "before this row" : $"in '{gap.Column}' from this row on";
            if (gap.End - gap.Start > maxGap + 1e-3)
            {
                throw new InputException(gap.Location,
                    $"There is a gap of {Describe(gap.End - gap.Start)} {what}, and 'max_gap' is {Describe(maxGap)}. "
                    + "Set 'simulation: { start, duration }' to a period without it, or raise 'max_gap' to hold the value before it.");
            }
        }

        return met.GroupBy(gap => gap.Column, gap => gap.Location, (column, places) => Tally(column, [.. places]));
    }

    private static string Tally(string? column, List<SourceLocation> places) =>
        $"Filled {places.Count} gap{(places.Count == 1 ? "" : "s")} {(column is null ? "between rows" : $"in '{column}'")} "
        + $"by holding the value before: {string.Join(", ", places.Take(MostLocated))}"
        + (places.Count > MostLocated ? $" and {places.Count - MostLocated} more." : ".");

    // Of a gap's copies in successive periods, the one that ends in the first is counted.
    private static bool IsMet(Gap gap, double period, Clock clock) => double.IsFinite(period)
        ? gap.End > 0 && gap.End <= period && gap.Start + ((Math.Floor((clock.Start - gap.End) / period) + 1) * period) < clock.End
        : gap.End > clock.Start && gap.Start < clock.End;

    private static string Describe(double seconds) => Clock.Describe(TimeSpan.FromSeconds(seconds));
}
