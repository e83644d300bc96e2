using IcsSim.Data;

namespace IcsSim.Weather;

/// <summary>One year of weather in local standard time, checked and complete. It never changes, so threads may share it.</summary>
/// <example><code>
/// var year = WeatherYear.Read("site.epw");
/// Console.WriteLine(year.Annual(new Plane(Tilt: 36, Azimuth: 180)).Incident);
/// </code></example>
public sealed class WeatherYear
{
    private readonly SkyParts[]?[] parts = new SkyParts[4][];
    private double[]? monthlyTemperatures;
    private (double, double)[]? sunAngles;

    internal WeatherYear(Site site, Timeline timeline, SunPath path, IntervalSun[] suns, WeatherColumns columns) =>
        (Site, Timeline, Path, Suns, Columns) = (site, timeline, path, suns, columns);

    /// <summary>Where it is from, with the zone of its local standard time.</summary>
    public Site Site { get; }

    /// <summary>365 or 366.</summary>
    public int DaysInYear => Timeline.DaysInYear;

    /// <summary>Whether it is synthetic: generated from monthly means.</summary>
    public bool IsGenerated { get; internal init; }

    /// <summary>What was generated, derived, filled or assumed, and what fits badly. Show these to the user.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The file, its format and the site, in a line for people.</summary>
    public string Description => field ??= FormattableString.Invariant(
        $"{Source}: {(Site.Name.Length > 0 ? Site.Name + ", " : "")}{Math.Abs(Site.Latitude):0.00} {(Site.Latitude < 0 ? 'S' : 'N')}, ")
        + FormattableString.Invariant(
            $"{Math.Abs(Site.Longitude):0.00} {(Site.Longitude < 0 ? 'W' : 'E')}, {Timing.ZoneName(Site.UtcOffset)}");

    internal string Source { get; init; } = "";

    internal bool HasTerrainShade { get; init; }

    internal Timeline Timeline { get; }

    internal SunPath Path { get; }

    internal IntervalSun[] Suns { get; }

    /// <summary>For each record, in radians. Worked out when first asked for, and then shared by all runs.</summary>
    internal (double Zenith, double Azimuth)[] SunAngles => sunAngles ??= Array.ConvertAll(Suns, sun => QuickAngle.Of(sun.Direction));

    internal WeatherColumns Columns { get; }

    internal double[] MonthlyTemperatures => monthlyTemperatures ??=
        [.. Monthly(new Plane(0, 180, SkyModel.Isotropic)).Select(month => month.MeanTemperature)];

    /// <summary>
    /// Reads an EPW, TMY2, TMY3, NSRDB/SAM or PVGIS file, or generates a year from a monthly climate. The content tells which.
    /// </summary>
    /// <exception cref="InputException">The file cannot be used; the message says where and why.</exception>
    public static WeatherYear Read(string path, WeatherOptions? options = null)
    {
        options ??= new WeatherOptions();
        if (options.UtcOffset is not (null or (>= -12 and <= 14)) || options.TimeShift?.Duration() > TimeSpan.FromDays(1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(options), "The UTC offset must be from -12 to 14 hours, and the time shift at most a day.");
        }

        return WeatherFormats.Read(path) is { } raw
            ? WeatherAssembly.From(raw, options)
            : WeatherGenerator.Generate(MonthlyClimate.Read(path), System.IO.Path.GetFileName(path), options);
    }

    /// <summary>Generates a year from a monthly climate and writes it as an EPW file, which stays marked as synthetic.</summary>
    /// <exception cref="InputException">The climate cannot be used, or the file cannot be written.</exception>
    public static WeatherYear Generate(string climatePath, string epwPath, int seed = 1)
    {
        if (WeatherFormats.Read(climatePath) is { } raw)
        {
            throw new InputException(
                new SourceLocation(climatePath), $"This is a weather file ({raw.Format}), not a monthly climate. Use it as it is.");
        }

        var year = Read(climatePath, new WeatherOptions { Seed = seed });
        OutputFolder.WriteFile(epwPath, [climatePath], text => EpwFormat.Write(text, year, seed));
        return year;
    }

    /// <summary>The year's totals, on the horizontal and on a plane.</summary>
    public WeatherSummary Annual(Plane plane) => Summarize(plane, new byte[Timeline.Count], 1)[0];

    /// <summary>Each month's totals, from January.</summary>
    public IReadOnlyList<WeatherSummary> Monthly(Plane plane) => Summarize(plane, Timeline.Months(), 13)[1..];

    /// <summary>Worked out when first asked for. Two threads may both do so, and get equal results.</summary>
    internal SkyParts[] Parts(SkyModel model)
    {
        if (Volatile.Read(ref parts[(int)model]) is { } known)
        {
            return known;
        }

        var made = new SkyParts[Suns.Length];
        for (var record = 0; record < made.Length; record++)
        {
            made[record] = SkyParts.Of(model, Columns.Ghi[record], Columns.Dni[record], Columns.Dhi[record], Suns[record]);
        }

        Volatile.Write(ref parts[(int)model], made);
        return made;
    }

    private WeatherSummary[] Summarize(Plane plane, byte[] periods, int count)
    {
        var transposition = new Transposition(this, plane);
        var sums =
            new (double Ghi, double Dni, double Dhi, double Beam, double Sky, double Ground, double Air, double Wind, int Records)[count];
        for (var record = 0; record < periods.Length; record++)
        {
            ref var sum = ref sums[periods[record]];
            var (beam, sky, ground) = transposition.Of(record);
            (sum.Ghi, sum.Dni, sum.Dhi) = (sum.Ghi + Columns.Ghi[record], sum.Dni + Columns.Dni[record], sum.Dhi + Columns.Dhi[record]);
            (sum.Beam, sum.Sky, sum.Ground) = (sum.Beam + beam, sum.Sky + sky, sum.Ground + ground);
            sum.Air += Columns.Temperature?[record] ?? double.NaN;
            sum.Wind += Columns.Wind?[record] ?? double.NaN;
            sum.Records++;
        }

        var toKwh = Timeline.Interval / 3.6e6;
        return Array.ConvertAll(sums, sum => new WeatherSummary
        {
            Ghi = sum.Ghi * toKwh,
            Dni = sum.Dni * toKwh,
            Dhi = sum.Dhi * toKwh,
            Beam = sum.Beam * toKwh,
            SkyDiffuse = sum.Sky * toKwh,
            GroundReflected = sum.Ground * toKwh,
            MeanTemperature = sum.Air / sum.Records,
            MeanWindSpeed = sum.Wind / sum.Records,
        });
    }
}
