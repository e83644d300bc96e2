namespace IcsSim.Plugins.Loads;

/// <summary>
/// Random draws after Jordan and Vajen, with the figures that DHWcalc uses for a single-family house. Draws of four kinds are
/// scattered over each year, by the chance of each day and hour, until each kind has its share of the year's mass.
/// </summary>
internal static class JordanVajen
{
    /// <summary>Weekend days over weekdays.</summary>
    public const double DefaultWeekend = 1.2;

    /// <summary>The amplitude of the yearly sine.</summary>
    public const double DefaultSeason = 0.1;

    /// <summary>The mass of an average draw, in kg, near enough to foresee how many there will be.</summary>
    public const double TypicalMass = 6;

    private const int PeakDay = 45;
    private const double LeastFlow = 1;
    private const double GreatestFlow = 1200;

    // Short, medium, bath and shower: mean flow and its standard deviation in l/h, minutes, and share of the mass.
    private static readonly (double Flow, double Deviation, double Minutes, double Share)[] Kinds =
        [(60, 120, 1, 0.14), (360, 120, 1, 0.36), (840, 12, 10, 0.10), (480, 24, 5, 0.40)];

    // From and to, in hours, and percent of the day's mass. The first period wraps round midnight.
    private static readonly (double From, double To, double Percent)[] Weekday =
        [(22, 30.5, 2), (6.5, 7.5, 50), (7.5, 12, 6), (12, 13, 16), (13, 18, 6), (18, 22, 20)];

    private static readonly (double From, double To, double Percent)[] Weekend =
        [(23, 31, 3.8), (7, 9, 47.5), (9, 15, 7.1), (15, 17, 23.8), (17, 20, 3.6), (20, 23, 14.3)];

    /// <summary>The relative draw of a day for its season. The peak is in late winter on either side of the equator.</summary>
    public static double SeasonalLevel(int dayOfYear, double amplitude, bool isSouthern) =>
        1 + ((isSouthern ? -amplitude : amplitude) * Math.Cos(2 * Math.PI * (dayOfYear - PeakDay) / 365));

    /// <summary>A year of draws, which add up to exactly the daily mass times its days.</summary>
    /// <param name="days">For each day, its draw relative to the others, and whether it is a Saturday or Sunday.</param>
    /// <param name="dailyMass">In kg.</param>
    /// <param name="random">The source of chance.</param>
    public static List<Tapping> Year(IReadOnlyList<(double Level, bool IsWeekend)> days, double dailyMass, SplitMix random)
    {
        var dayChances = Cumulate(days.Select(day => day.Level));
        var weekdayChances = Cumulate(Weekday.Select(period => period.Percent));
        var weekendChances = Cumulate(Weekend.Select(period => period.Percent));
        var tappings = new List<Tapping>();
        foreach (var kind in Kinds)
        {
            for (var left = kind.Share * dailyMass * days.Count; left > 0;)
            {
                var day = Pick(dayChances, random);
                var period = days[day].IsWeekend ? Weekend[Pick(weekendChances, random)] : Weekday[Pick(weekdayChances, random)];
                var minute = Math.Floor(60 * (period.From + (random.Next() * (period.To - period.From)))) % 1440;
                var mass = Math.Min(left, Flow(kind.Flow, kind.Deviation, random) * kind.Minutes / 60);
                tappings.Add(new Tapping((day * Clock.Day) + (60 * minute), 60 * kind.Minutes, mass));
                left -= mass;
            }
        }

        return tappings;
    }

    // A normal variate by the Box-Muller transform, drawn again until it is within the limits.
    private static double Flow(double mean, double deviation, SplitMix random)
    {
        double flow;
        do
        {
            flow = mean + (deviation * Math.Sqrt(-2 * Math.Log(1 - random.Next())) * Math.Cos(2 * Math.PI * random.Next()));
        }
        while (flow is < LeastFlow or > GreatestFlow);
        return flow;
    }

    private static double[] Cumulate(IEnumerable<double> weights)
    {
        var sum = 0.0;
        return [.. weights.Select(weight => sum += weight)];
    }

    // The first index whose sum exceeds the target, so that one without weight is never picked.
    private static int Pick(double[] sums, SplitMix random)
    {
        var target = random.Next() * sums[^1];
        var (low, high) = (0, sums.Length - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = sums[middle] > target ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
