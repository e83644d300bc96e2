namespace IcsSim.Plugins.Thermal;

/// <summary>
/// A heat pump's electric power and COP by air and water temperature. Each is linear between its test points, first in the water and
/// then in the air, and goes on along the nearest two. Where the points give no slope, the power stays and the COP follows
/// <see cref="StaffellCop"/> in proportion.
/// </summary>
internal sealed class PerformanceMap(IReadOnlyList<TestPoint> points)
{
    // Far outside the points, a straight line would reach zero. It stops at this share of the smaller of its two points.
    private const double LeastShare = 0.05;

    // In K: how far beyond the outermost air temperature the straight line goes on.
    private const double Reach = 10;

    private readonly bool hasOneWater = points.All(point => point.Water == points[0].Water);
    private readonly TestPoint[][] rows =
        [.. points.OrderBy(point => point.Air).ThenBy(point => point.Water).GroupBy(point => point.Air).Select(row => row.ToArray())];

    /// <summary>
    /// COP = 6.81 - 0.121 L + 0.00063 L², for a lift L in K from air to water. It is a fit to air-source units for lifts of 15 to 60 K
    /// (Staffell, Brett, Brandon and Hawkes, "A review of domestic heat pumps", 2012). Here it is level below 15 K and above 90 K.
    /// </summary>
    public static double StaffellCop(double lift)
    {
        lift = Math.Clamp(lift, 15, 90);
        return 6.81 - (0.121 * lift) + (0.00063 * lift * lift);
    }

    /// <summary>The power in W and the COP, at temperatures in degC.</summary>
    public (double Power, double Cop) At(double air, double water)
    {
        var (reach, warmest) = (rows.Length > 1 ? Reach : 0, rows[^1][0].Air);
        var within = Math.Clamp(air, rows[0][0].Air - reach, warmest + reach);
        var (power, cop) = rows.Length > 1 ? BetweenRows(within, water) : InRow(rows[0], water);
        if (within > warmest && InRow(rows[^1], water) is var edge)
        {
            // Warmer air never gives less heat, though the power may fall steeply from a point with defrosting to the next.
            power = Math.Max(power, edge.Power * edge.Cop / cop);
        }

        return (power, cop * StaffellCop(water - air) / StaffellCop(water - within));
    }

    private (double Power, double Cop) BetweenRows(double air, double water)
    {
        var i = 1;
        while (i < rows.Length - 1 && rows[i][0].Air < air)
        {
            i++;
        }

        var (colder, warmer) = (rows[i - 1], rows[i]);
        return Between(InRow(colder, water), InRow(warmer, water), (air - colder[0].Air) / (warmer[0].Air - colder[0].Air));
    }

    // A lone point changes with the water as the nearest fuller row does. Without one, lone points at different waters keep their heat.
    private (double Power, double Cop) FromPoint(TestPoint point, double water)
    {
        TestPoint[]? fuller = null;
        foreach (var row in rows)
        {
            var isNearer = fuller is null || Math.Abs(row[0].Air - point.Air) < Math.Abs(fuller[0].Air - point.Air);
            fuller = row.Length > 1 && isNearer ? row : fuller;
        }

        if (fuller is null)
        {
            var ratio = StaffellCop(water - point.Air) / StaffellCop(point.Water - point.Air);
            return (Of(point).Power / (hasOneWater ? 1 : ratio), point.Cop * ratio);
        }

        var (from, to) = (InRow(fuller, point.Water), InRow(fuller, water));
        return (Of(point).Power * to.Power / from.Power, point.Cop * to.Cop / from.Cop);
    }

    private (double Power, double Cop) InRow(TestPoint[] row, double water)
    {
        if (row is [var only])
        {
            return FromPoint(only, water);
        }

        var i = 1;
        while (i < row.Length - 1 && row[i].Water < water)
        {
            i++;
        }

        return Between(Of(row[i - 1]), Of(row[i]), (water - row[i - 1].Water) / (row[i].Water - row[i - 1].Water));
    }

    private static (double Power, double Cop) Of(TestPoint point) => (point.Power ?? point.Heat.GetValueOrDefault() / point.Cop, point.Cop);

    private static (double, double) Between((double Power, double Cop) from, (double Power, double Cop) to, double share) =>
        (Between(from.Power, to.Power, share), Between(from.Cop, to.Cop, share));

    private static double Between(double from, double to, double share) =>
        Math.Max(double.Lerp(from, to, share), LeastShare * Math.Min(from, to));
}
