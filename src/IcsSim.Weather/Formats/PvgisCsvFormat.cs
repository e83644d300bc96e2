using IcsSim.Data;

namespace IcsSim.Weather;

/// <summary>A PVGIS typical year as CSV. Radiation belongs to the UTC stamp plus an offset that the header states.</summary>
internal static class PvgisCsvFormat
{
    /// <summary>Reads the file if the present row begins one of this format.</summary>
    public static RawWeather? TryRead(RowReader rows)
    {
        if (Labelled(rows, 0, "Latitude (decimal degrees)") is not { } latitude)
        {
            return null;
        }

        var location = rows.Location;
        double? longitude = null, elevation = null, offset = null;
        while (rows.Read() && TimeColumn(rows) < 0)
        {
            longitude ??= Labelled(rows, 0, "Longitude");
            elevation ??= Labelled(rows, 0, "Elevation");
            offset ??= TimeOffset(rows, 0);
        }

        if (rows.Count == 0)
        {
            throw rows.Error("The file ends before the header 'time(UTC),T2m,...' of its hours. Get it again.");
        }

        var raw = Begin(rows.Path, "PVGIS CSV", offset);
        var east = longitude ?? throw new InputException(location, "The line 'Longitude (decimal degrees): ...' is missing. Add it.");
        raw.SetSite(new Site("", latitude, east, 0, elevation ?? double.NaN), location);
        var (header, time) = (new ColumnNames(rows), TimeColumn(rows));
        var columns = header.InTheirUnits(
            header.Find("GH"), header.Find("GBN"), header.Find("GDH"), header.Find("T2M"), header.Find("WS10M"));
        var infrared = header.Find("IRH");

        // The legend at the foot has text in its first cell alone.
        while (rows.Read()
            && (NumberText.IsNumber(rows[1]) || NumberText.IsNumber(rows[2]) || rows[time] is ['1' or '2', >= '0' and <= '9', ..]))
        {
            Add(raw, rows.Location, rows[time]);
            foreach (var field in Field.All)
            {
                raw.Set(field, rows, columns[field.Index]);
            }

            raw.SetSky(rows, infrared, dewPoint: -1);
        }

        return raw;
    }

    /// <summary>An empty file with the timing of PVGIS, for an offset in seconds.</summary>
    public static RawWeather Begin(string path, string format, double? offset) =>
        new(path, format) { IsInUtc = true, StampToMiddle = offset ?? 0, OmitsItsTiming = offset is null };

    /// <summary>Begins a record from a stamp such as <c>20180131:1300</c>.</summary>
    public static void Add(RawWeather raw, SourceLocation location, ReadOnlySpan<char> stamp)
    {
        Span<int> parts = stackalloc int[2];
        if (Stamp.Numbers(stamp, parts) != 2)
        {
            throw new InputException(location, $"Expected a time such as 20180131:1300, but found {Excerpt.Of(stamp)}.");
        }

        raw.Add(location, parts[0] / 100 % 100, parts[0] % 100, parts[1] / 100, parts[1] % 100);
    }

    /// <summary>The offset in seconds, if the row states it from this column on.</summary>
    public static double? TimeOffset(RowReader rows, int column) =>
        Labelled(rows, column, "Irradiance Time Offset") is { } hours ? Seconds(hours, rows.Location) : null;

    /// <summary>A stated offset in seconds.</summary>
    public static double Seconds(double hours, SourceLocation location) => Math.Abs(hours) <= 2
        ? hours * 3600
        : throw new InputException(location, $"The irradiance time offset is {hours} h, but PVGIS gives one within the hour. Mend it.");

    private static int TimeColumn(RowReader rows) => rows.Count < 2 ? -1 : new ColumnNames(rows).Find("TIME", "TIMEUTC");

    /// <summary>The number after the label's colon. A decimal comma may have put its decimals into the next cell.</summary>
    private static double? Labelled(RowReader rows, int column, string label)
    {
        if (!rows[column].StartsWith(label, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var text = string.Join(',', rows.Cells()[column..]);
        var number = text[(text.IndexOf(':') + 1)..].Trim(' ', '\t', ',', ';');
        return NumberText.TryParse(number.Replace(',', '.'), '.', out var value)
            ? value
            : throw rows.Error($"Expected a number after '{label}', but found {Excerpt.Of(number)}.");
    }
}
