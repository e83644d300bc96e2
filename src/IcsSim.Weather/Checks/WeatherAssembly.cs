namespace IcsSim.Weather;

/// <summary>Turns a file's rows into a checked, complete year in local standard time.</summary>
internal static class WeatherAssembly
{
    public static WeatherYear From(RawWeather raw, WeatherOptions options)
    {
        var (name, warnings) = (Path.GetFileName(raw.Path), new List<string>());
        var stamped = StampOrder.Check(raw);
        var values = Array.ConvertAll(Field.All, raw.Column);
        var (ghi, dni, dhi) = (values[Field.Ghi.Index], values[Field.Dni.Index], values[Field.Dhi.Index]);
        if (ghi is null && (dni is null || dhi is null))
        {
            throw new InputException(
                raw.LocationOf(0),
                "The file gives neither global horizontal radiation (GHI) nor both beam (DNI) and diffuse (DHI). Add those columns.");
        }

        if (raw.IsGenerated)
        {
            warnings.Add(WeatherGenerator.Warning(name));
        }

        var (site, timeline) = Timing.Local(raw, stamped, options, warnings);
        var path = new SunPath(site, timeline.DaysInYear);
        timeline = Timing.Fit(raw, site, timeline, TimingFit.Of(timeline, path, site.Latitude, ghi, dni, dhi), options, warnings);
        var suns = path.During(timeline);
        foreach (var field in Field.All)
        {
            if (values[field.Index] is { } column)
            {
                Gaps.Fill(column, field, raw, timeline.Interval, suns, warnings);
            }
        }

        if (Derivation(ghi, dni, dhi) is { } derivation)
        {
            warnings.Add($"{name} has no {derivation}.");
        }

        (ghi, dni, dhi) = RadiationBalance.Complete(ghi, dni, dhi, suns);
        var columns = new WeatherColumns(ghi, dni, dhi, values[Field.Temperature.Index], values[Field.Wind.Index], raw.SkyEmissivities());
        RadiationBalance.Check(raw, timeline, columns, suns, warnings);
        var shift = options.TimeShift is { } given ? $", shifted by {given.TotalMinutes:0.##} min" : "";
        return new WeatherYear(site, timeline, path, suns, columns)
        {
            Source = $"{name} ({raw.Format}, {timeline.Count} records of {timeline.Interval / 60.0:0.##} min{shift})",
            IsGenerated = raw.IsGenerated,
            HasTerrainShade = raw.Format.StartsWith("PVGIS", StringComparison.Ordinal),
            Warnings = warnings,
        };
    }

    private static string? Derivation(double[]? ghi, double[]? dni, double[]? dhi) => (ghi, dni, dhi) switch
    {
        (null, _, _) => "global radiation: it is derived as GHI = DNI cos(zenith) + DHI",
        (_, null, null) =>
            "beam or diffuse radiation: both are derived from the global by the Erbs correlation, so tilted planes are less certain",
        (_, null, _) => "beam radiation: it is derived as DNI = (GHI - DHI) / cos(zenith)",
        (_, _, null) => "diffuse radiation: it is derived as DHI = GHI - DNI cos(zenith)",
        _ => null,
    };
}
