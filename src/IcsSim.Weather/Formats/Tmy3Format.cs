using IcsSim.Data;

namespace IcsSim.Weather;

/// <summary>NREL's TMY3: a line for the station, a header, and hours that end at 01:00 to 24:00 in local standard time.</summary>
internal static class Tmy3Format
{
    /// <summary>Reads the file if the present row begins one of this format.</summary>
    public static RawWeather? TryRead(RowReader rows)
    {
        if (rows.Count != 7 || NumberText.IsNumber(rows[1]) || !Enumerable.Range(3, 4).All(column => NumberText.IsNumber(rows[column])))
        {
            return null;
        }

        var raw = new RawWeather(rows.Path, "TMY3");
        var (zone, latitude, longitude) =
            (rows.Number(3, "the time zone"), rows.Number(4, "the latitude"), rows.Number(5, "the longitude"));
        raw.SetSite(new Site(rows.Text(1), latitude, longitude, zone, rows.Number(6, "the elevation")), rows.Location);
        rows.Read();
        var header = new ColumnNames(rows);
        var (date, time) = (header.Require("Date (MM/DD/YYYY)", "DATE"), header.Require("Time (HH:MM)", "TIME"));
        var columns = header.InTheirUnits(
            header.Find("GHI"), header.Find("DNI"), header.Find("DHI"), header.Find("DRYBULB"), header.Find("WSPD"));
        var dewPoint = header.Find("DEWPOINT");
        bool? isDayFirst = null;
        while (rows.Read())
        {
            var ((month, day), (hour, minute)) = (Date(rows, date, ref isDayFirst), Time(rows, time));

            // A spreadsheet's clock format shows 24:00 as 00:00, and leaves the date as it was.
            var endsTheDay = hour == 0 && raw.Stamps.Count > 0 && raw.Stamps[^1] == Stamp.From(month, day, 23, 0);
            raw.Add(rows.Location, month, day, endsTheDay ? 24 : hour, minute);
            foreach (var field in Field.All)
            {
                raw.Set(field, rows, columns[field.Index]);
            }

            raw.SetSky(rows, infrared: -1, dewPoint);
        }

        return raw;
    }

    /// <summary>
    /// A spreadsheet may have rewritten the date. The year's second day shows the order, since it is in January. A wrong reading
    /// cannot pass, since the days must then follow one another.
    /// </summary>
    private static (int Month, int Day) Date(RowReader rows, int column, ref bool? isDayFirst)
    {
        var text = rows[column];
        if (int.TryParse(text, out var serial) && serial is > 366 and < 100_000)
        {
            return (DateTime.FromOADate(serial).Month, DateTime.FromOADate(serial).Day);
        }

        if (DateText.Read(text) is { Shape: DateShape.YearFirst } plain)
        {
            return (plain.Second, plain.Third);
        }

        Span<int> parts = stackalloc int[6];
        if (Stamp.Numbers(text, parts) < 3)
        {
            throw rows.Error($"Expected a date such as 01/31/1988 in column {column + 1}, but found {Excerpt.Of(text)}.");
        }

        if (parts[0] > 31)
        {
            return (parts[1], parts[2]);
        }

        isDayFirst ??= parts[0] == parts[1] ? null : parts[1] == 1;
        return isDayFirst == true ? (parts[1], parts[0]) : (parts[0], parts[1]);
    }

    private static (int Hour, int Minute) Time(RowReader rows, int column)
    {
        if (rows.TryNumber(column, out var share) && share is >= 0 and <= 1)
        {
            return Math.DivRem((int)Math.Round(share * 1440), 60);
        }

        Span<int> parts = stackalloc int[3];
        var text = rows[column];
        if (Stamp.Numbers(text, parts) < 2 || !text.Contains(':'))
        {
            throw rows.Error($"Expected a time such as 13:00 in column {column + 1}, but found {Excerpt.Of(text)}.");
        }

        var (isMorning, isAfternoon) =
            (text.EndsWith("AM", StringComparison.OrdinalIgnoreCase), text.EndsWith("PM", StringComparison.OrdinalIgnoreCase));
        return (isMorning ? parts[0] % 12 : isAfternoon ? (parts[0] % 12) + 12 : parts[0], parts[1]);
    }
}
