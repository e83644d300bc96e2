namespace IcsSim.Plugins.Climate;

/// <summary>Where a measured plane stands, as a deck gives it.</summary>
internal sealed class BenchSite
{
    [Parameter("deg", "South is negative.", Min = -90, Max = 90)]
    public double Latitude { get; init; }

    [Parameter("deg", "West is negative.", Min = -180, Max = 180)]
    public double Longitude { get; init; }

    [Parameter("h", "How far the run's clock is ahead of UTC: 0 h for a log that is played in UTC.", Min = -12, Max = 14)]
    public double UtcOffset { get; init; }
}
