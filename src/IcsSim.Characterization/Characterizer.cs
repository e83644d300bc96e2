using IcsSim.Data;

namespace IcsSim.Characterization;

/// <summary>Finds an ICS heater's efficiency line and night loss from a log of a test without draws, measured or simulated.</summary>
public static class Characterizer
{
    private const int FewestDays = 3;

    /// <summary>Reads a spec and its logs, and fits them.</summary>
    /// <param name="spec">A path, or the name of a bundled spec such as <c>ics-four-tank</c>.</param>
    /// <param name="data">Logs to read in place of those that the spec names. They may hold wildcards.</param>
    /// <exception cref="InputException">A file cannot be used, or the log has fewer than three usable days.</exception>
    public static HeaterCharacteristics Run(string spec, IReadOnlyList<string>? data = null)
    {
        const string Folder = "characterize";
        var name = !File.Exists(spec) && spec.StartsWith($"{Folder}/", StringComparison.Ordinal) && !Path.HasExtension(spec)
            ? spec[(Folder.Length + 1)..]
            : spec;
        var path = Installation.Find(name, "", Path.Combine("decks", Folder), new SourceLocation(spec));
        var test = TestSpec.Read(path);

        // A bundled spec lies in the installation, where no user keeps a log.
        var files = data is [_, ..] ? FilePattern.Expand(data)
            : test.Files.Patterns.Count > 0
                ? FilePattern.Expand(test.Files.Patterns, File.Exists(name) ? Path.GetDirectoryName(path) ?? "" : "", test.Files.Location)
            : throw new InputException(test.Files.Location, "There is no log to read. List it under 'files', or give it with --data.");
        var log = LogReader.Read(files, test.Format);
        return Fit(test, log) with { Inputs = [path, .. files] };
    }

    private static HeaterCharacteristics Fit(TestSpec spec, LogTable log)
    {
        var location = new SourceLocation(log.Files[0]);
        if (log.Interval > TimeSpan.FromHours(1))
        {
            throw new InputException(
                location, $"The rows are {Clock.Describe(log.Interval)} apart. The method needs one at least every hour.");
        }

        var readings = TestLog.Readings(log, spec);
        var rules = spec.Rules.LongestGap > 1.5 * log.Interval ? spec.Rules : spec.Rules with { LongestGap = 1.5 * log.Interval };
        var periods = new TestPeriods(readings, spec.Heater, rules);
        var x = periods.Days.Select(day => day.ReducedTemperature).ToArray();
        if (x.Length < FewestDays)
        {
            throw new InputException(location, TooFewDays(periods, rules));
        }

        if (x.Max() - x.Min() < 1e-4)
        {
            throw new InputException(
                location, "All days have the same reduced temperature, so no line can be fitted. Refill the heater cold on some mornings.");
        }

        Estimate? NightLoss(bool covered)
        {
            var nights = periods.Nights.FindAll(night => night.IsCovered == covered);
            return LineFit.ThroughOrigin([.. nights.Select(night => night.MeanExcess)], [.. nights.Select(night => night.HeatLoss)]);
        }

        var efficiencies = periods.Days.Select(day => day.Efficiency).ToArray();
        var plain = LineFit.Falling(x, efficiencies);
        var heater = new HeaterCharacteristics
        {
            Title = spec.Title,
            IsSynthetic = spec.IsSynthetic,
            Area = spec.Heater.Area,
            Volume = spec.Heater.Volume,
            EnthalpyFactor = spec.Heater.EnthalpyFactor,
            Line = LineFit.FallingAtMeanOf([.. periods.Days.Select(day => day.MeanIrradiance)], x, efficiencies) ?? plain,
            PlainLine = plain,
            BareNightLoss = NightLoss(covered: false),
            CoveredNightLoss = NightLoss(covered: true),
            Days = periods.Days,
            Nights = periods.Nights,
            Omitted = periods.Omitted,
            Notes = spec.IsSynthetic ? ["The log is synthetic, not measured.", .. log.Notes] : log.Notes,
        };
        return heater with
        {
            Warnings = [.. log.Warnings, .. Doubts(heater, readings.Exists(reading => reading.Covered > 0))],
            ComponentBlock = ComponentBlock.Of(heater, spec.Tanks, spec.Cover ?? CoverHabit.Of(readings)),
        };
    }

    private static string TooFewDays(TestPeriods periods, PeriodRules rules)
    {
        var reasons = periods.Omitted.Where(period => !period.IsNight).GroupBy(period => period.Reason)
            .OrderByDescending(group => group.Count())
            .Select(group => $"{group.Count()} because {group.Key} (first on {group.First().Date:yyyy-MM-dd})").ToList();
        var usable = periods.Days.Count switch { 0 => "no usable day", 1 => "only one usable day", _ => "only two usable days" };
        return $"The log has {usable}, and a line needs {FewestDays}. "
            + (reasons.Count > 0 ? $"Days left out: {string.Join("; ", reasons)}. " : "")
            + $"A usable day is logged from before sunrise, has no draw, and brings at least {rules.LeastIrradiation / 3.6e6:0.##} kWh/m2.";
    }

    private static IEnumerable<string> Doubts(HeaterCharacteristics heater, bool hasCover)
    {
        var (intercept, slope, _) = heater.Line;
        if (intercept.Value <= 0 || intercept.Value > heater.EnthalpyFactor || slope.Value <= 0)
        {
            yield return "The line is not that of a passive heater: it must fall, from an intercept between 0 and F_E. "
                + "Check the area, the volume, the units, and that the irradiance was measured in the aperture's plane.";
        }
        else if (slope.Margin > 0.1 * slope.Value)
        {
            yield return $"The slope is known only within {100 * slope.Margin / slope.Value:0} %. Check that no water was drawn unlogged. "
                + "More days help, and most of all days that begin with a cold refill.";
        }

        if (heater.Nights.Count == 0)
        {
            yield return "The log has no usable night, so the night loss is undefined.";
        }
        else if (hasCover && heater.CoveredNightLoss is null)
        {
            yield return "No usable night was spent under the cover, so the component block has none.";
        }
    }
}
