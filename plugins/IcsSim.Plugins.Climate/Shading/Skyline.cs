namespace IcsSim.Plugins.Climate;

/// <summary>The upper edge of the horizon and all obstacles together. Angles are in radians, and bearings clockwise from north.</summary>
internal sealed class Skyline
{
    public const string BearingHint = "Bearings run clockwise from north: east is 90 deg, south 180 deg and west 270 deg.";

    /// <summary>More than turning degrees into radians can leave.</summary>
    public const double Rounding = 1e-9;

    // The horizon's points, with the first once more a turn later.
    private readonly double[] bearings;
    private readonly double[] elevations;
    private readonly Obstacle[] obstacles;
    private readonly double sinHighest;

    public Skyline(HorizonLine? horizon, IReadOnlyList<Obstacle> obstacles)
    {
        horizon ??= new HorizonLine { Elevations = [0] };
        var points = horizon.Bearings();
        (bearings, elevations) = ([.. points, points[0] + Math.Tau], [.. horizon.Elevations, horizon.Elevations[0]]);
        this.obstacles = [.. obstacles];
        sinHighest = Math.Sin(obstacles.Select(obstacle => obstacle.Top).Concat(elevations).Max());
    }

    /// <summary>The turn from one bearing to another, from 0 to 2 pi.</summary>
    public static double Clockwise(double from, double to) => (((to - from) % Math.Tau) + Math.Tau) % Math.Tau;

    public double ElevationAt(double bearing)
    {
        var along = bearings[0] + Clockwise(bearings[0], bearing);
        var found = Array.BinarySearch(bearings, along);
        var (left, right) = (~found - 1, ~found);
        var elevation = found >= 0
            ? elevations[found]
            : double.Lerp(elevations[left], elevations[right], (along - bearings[left]) / (bearings[right] - bearings[left]));
        foreach (var obstacle in obstacles)
        {
            elevation = obstacle.Covers(bearing) ? Math.Max(elevation, obstacle.Top) : elevation;
        }

        return elevation;
    }

    /// <summary>Whether a unit vector points below it. One that points below the horizontal counts as level.</summary>
    public bool Hides(double east, double north, double up) =>
        up < sinHighest && Math.Max(0, up) < Math.Sin(ElevationAt(Math.Atan2(east, north)));
}
