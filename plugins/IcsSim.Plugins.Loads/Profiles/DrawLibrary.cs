namespace IcsSim.Plugins.Loads;

/// <summary>The named patterns that are the same every day.</summary>
internal static class DrawLibrary
{
    /// <summary>The name of the generator, which is no fixed pattern.</summary>
    public const string Stochastic = "stochastic";

    /// <summary>In kg, for the profiles that are only a shape.</summary>
    public const double DefaultDailyMass = 200;

    private const double Hour = 3600;

    // ANSI/RESNET/ICC 301, as given in NREL's OpenStudio-HPXML.
    private static readonly double[] HourlyShares =
    [
        0.0085, 0.0085, 0.0085, 0.0085, 0.0085, 0.01, 0.075, 0.075, 0.065, 0.065, 0.065, 0.046, 0.046, 0.037, 0.037, 0.037,
        0.037, 0.063, 0.063, 0.063, 0.063, 0.051, 0.051, 0.0085,
    ];

    // Guest rooms, with a peak before breakfast and two lesser ones in the evening (assumed).
    private static readonly double[] HotelWeights = [4, 3, 3, 3, 4, 7, 12, 16, 11, 8, 6, 4, 4, 4, 4, 4, 4, 6, 11, 8, 8, 12, 9, 5];

    private static readonly Dictionary<string, Func<Tapping[]>> Days = new(StringComparer.OrdinalIgnoreCase)
    {
        ["none"] = () => [],

        // The two patterns of Kalogirou, Souliotis and Tripanagnostopoulos, and their evening draw moved to the morning.
        ["evening"] = () => [new(19 * Hour, 3 * Hour, 60)],
        ["afternoon"] = () => [new(13 * Hour, Hour, 15), new(15 * Hour, Hour, 15), new(17 * Hour, Hour, 15), new(19 * Hour, Hour, 15)],
        ["morning"] = () => [new(6 * Hour, 3 * Hour, 60)],

        ["hourly"] = () => ByHour(HourlyShares, DefaultDailyMass),
        ["hotel"] = () => ByHour(HotelWeights, DefaultDailyMass / HotelWeights.Sum()),
        ["eu-s"] = EuTappingCycles.S,
        ["eu-m"] = EuTappingCycles.M,
        ["eu-l"] = EuTappingCycles.L,
        ["eu-xl"] = EuTappingCycles.Xl,
        ["eu-xxl"] = EuTappingCycles.Xxl,
        ["uef-very-small"] = UefPatterns.VerySmall,
        ["uef-low"] = UefPatterns.Low,
        ["uef-medium"] = UefPatterns.Medium,
        ["uef-high"] = UefPatterns.High,
    };

    public static IEnumerable<string> Names => Days.Keys.Append(Stochastic);

    /// <summary>The pattern at its published size, or null for an unknown name.</summary>
    public static DrawPattern? Find(string name) => Days.TryGetValue(name, out var day) ? new DrawPattern(day(), Clock.Day) : null;

    private static Tapping[] ByHour(double[] weights, double mass) =>
        [.. weights.Select((weight, hour) => new Tapping(hour * Hour, Hour, weight * mass))];
}
