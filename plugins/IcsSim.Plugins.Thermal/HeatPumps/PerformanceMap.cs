namespace IcsSim.Plugins.Thermal;

/// <summary>
/// A heat pump's electric power and COP by air and water temperature. Each is linear between its test points, first in the water and
/// then in the air, and goes on along the nearest two. In a direction with only one point, the power stays and the COP follows
/// <see cref="StaffellCop"/> in proportion.
/// </summary>
internal sealed class PerformanceMap(IReadOnlyList<TestPoint> points)
{
    // Far outside the points, a straight line would reach zero. It stops at this share of the smaller of its two points.
    private const double LeastShare = 0.05;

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
        if (rows is [var only])
        {
            var (power, cop) = InRow(only, water);
            return (power, cop * StaffellCop(water - air) / StaffellCop(water - only[0].Air));
        }

        var i = 1;
        while (i < rows.Length - 1 && rows[i][0].Air < air)
        {
            i++;
        }

        var (colder, warmer) = (rows[i - 1], rows[i]);
        return Between(InRow(colder, water), InRow(warmer, water), (air - colder[0].Air) / (warmer[0].Air - colder[0].Air));
    }

    private static (double Power, double Cop) InRow(TestPoint[] row, double water)
    {
        if (row is [var only])
        {
            return (Of(only).Power, only.Cop * StaffellCop(water - only.Air) / StaffellCop(only.Water - only.Air));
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
