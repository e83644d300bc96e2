using IcsSim.Data;

namespace IcsSim.Weather;

/// <summary>The CSV of NREL's NSRDB and SAM: two rows for the site, a header, and rows in the site's <c>Time Zone</c>.</summary>
internal static class SamFormat
{
    /// <summary>Reads the file if the present row begins one of this format.</summary>
    public static RawWeather? TryRead(RowReader rows)
    {
        var names = new ColumnNames(rows);
        var (latitude, longitude) = (names.Find("LATITUDE", "LAT"), names.Find("LONGITUDE", "LON", "LNG", "LONG"));
        if (latitude < 0 || longitude < 0 || !rows.Read())
        {
            return null;
        }

        double? Optional(int column) => column >= 0 && rows.TryNumber(column, out var value) ? value : null;
        var raw = new RawWeather(rows.Path, "NSRDB/SAM CSV") { LocalZone = Optional(names.Find("LOCALTIMEZONE")) };
        var site = new Site(
            names.Find("CITY") is var city and >= 0 ? rows.Text(city).Trim('-') : "",
            rows.Number(latitude, "the latitude"),
            rows.Number(longitude, "the longitude"),
            rows.Number(names.Require("Time Zone", "TIMEZONE", "TZ"), "the time zone"),
            Optional(names.Find("ELEVATION", "ELEV", "EL", "SITEELEVATION", "ALTITUDE")) ?? double.NaN);
        raw.SetSite(site, rows.Location);
        CheckUnit(rows, names.Find("TEMPERATUREUNITS"), Field.Temperature);
        rows.Read();
        ReadRecords(rows, raw);
        return raw;
    }

    private static void ReadRecords(RowReader rows, RawWeather raw)
    {
        var header = new ColumnNames(rows);
        var (month, day) = (header.Require("Month", "MONTH", "MO"), header.Require("Day", "DAY"));
        var (hour, minute) = (header.Require("Hour", "HOUR", "HR"), header.Find("MINUTE", "MIN"));
        var columns = header.InTheirUnits(
            header.Find("GHI", "GH", "GLOBAL", "GLOBALHORIZONTAL", "GLOBALHORIZONTALIRRADIANCE"),
            header.Find("DNI", "DN", "BEAM", "DIRECTNORMAL", "DIRECTNORMALIRRADIANCE"),
            header.Find("DHI", "DF", "DIFFUSE", "DIFFUSEHORIZONTAL", "DIFFUSEHORIZONTALIRRADIANCE"),
            header.Find(
                "TDRY", "TEMPERATURE", "DRYBULB", "DRYBULBTEMP", "DRYBULBTEMPERATURE", "AMBIENT", "AMBIENTTEMP", "AIRTEMPERATURE", "TAMB"),
            header.Find("WSPD", "WINDSPEED", "WS", "WINDVEL"));
        var dewPoint = header.Find("TDEW", "DEWPOINT", "DEWPOINTTEMPERATURE");
        var (least, most) = (24.0, 0.0);
        for (var isFirst = true; rows.Read(); isFirst = false)
        {
            if (isFirst && !NumberText.IsNumber(rows[month]) && !NumberText.IsNumber(rows[day]))
            {
                Array.ForEach(Field.All, field => CheckUnit(rows, columns[field.Index], field));
                continue;
            }

            var hours = rows.Number(hour, "the hour");
            (least, most) = (Math.Min(least, hours), Math.Max(most, hours));
            raw.Add(
                rows.Location,
                rows.Number(month, "the month"),
                rows.Number(day, "the day"),
                hours,
                minute < 0 ? 0 : rows.Number(minute, "the minute"));
            foreach (var field in Field.All)
            {
                raw.Set(field, rows, columns[field.Index]);
            }

            raw.SetSky(rows, infrared: -1, dewPoint);
        }

        if (least == 1 && most == 24)
        {
            // Hours are numbered as in an EPW file: hour 1 is the one after midnight.
            for (var record = 0; record < raw.Stamps.Count; record++)
            {
                raw.Stamps[record] = raw.Stamps[record] with { Seconds = raw.Stamps[record].Seconds - 3600 };
            }
        }
        else if (minute >= 0 && raw.Stamps is [{ Seconds: 0 }, { Seconds: > 0 }, ..])
        {
            // With a minute, the stamp is the moment for which the NSRDB gives its values.
            raw.StampToMiddle = 0;
        }
    }

    private static void CheckUnit(RowReader rows, int column, Field field) =>
        field.CheckUnit(column < 0 ? null : rows.Text(column), rows.Location);
}
