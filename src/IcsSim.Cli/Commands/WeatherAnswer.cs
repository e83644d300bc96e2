using System.Globalization;
using IcsSim.Weather;

namespace IcsSim.Cli;

/// <summary>What every weather command answers: the site, and the year's and the months' totals.</summary>
internal sealed class WeatherAnswer(WeatherYear year, Plane plane)
{
    private readonly WeatherSummary annual = year.Annual(plane);
    private readonly IReadOnlyList<WeatherSummary> months = year.Monthly(plane);

    /// <summary>Towards the equator, tilted at the latitude.</summary>
    public static Plane UsualPlane(Site site) => new(Math.Abs(site.Latitude), site.Latitude < 0 ? 0 : 180);

    public void Give(Terminal terminal, ParseResult arguments, string? written = null)
    {
        var warnings = year.Warnings.ToList();
        if (double.IsNaN(annual.MeanTemperature))
        {
            warnings.Add("The file has no air temperature. To run a deck on it, give its weather component a constant air_temperature.");
        }

        if (plane.WarningAt(year.Site) is { } warning)
        {
            warnings.Add(warning);
        }

        terminal.Answer(arguments, () => ToJson(warnings), WriteText, warnings, written is null ? null : [written]);
    }

    private static KeyValuePair<string, Quantity>[] Results(WeatherSummary sum)
    {
        var irradiation = Unit.Parse("kWh/m2");
        return
        [
            new("ghi", new(sum.Ghi, irradiation)),
            new("dni", new(sum.Dni, irradiation)),
            new("dhi", new(sum.Dhi, irradiation)),
            new("incident", new(sum.Incident, irradiation)),
            new("mean_temperature", new(sum.MeanTemperature, Unit.Parse("degC"))),
        ];
    }

    private string ToJson(List<string> warnings) => JsonAnswer.Write(Results(annual), warnings, json =>
    {
        json.WriteString("source", year.Description);
        json.WriteBoolean("generated", year.IsGenerated);
        json.WriteStartObject("site");
        json.WriteString("name", year.Site.Name);
        json.WriteNumber("latitude", year.Site.Latitude);
        json.WriteNumber("longitude", year.Site.Longitude);
        json.WriteNumber("utc_offset", year.Site.UtcOffset);
        json.WriteEndObject();
        json.WriteStartObject("plane");
        json.WriteNumber("tilt", plane.Tilt);
        json.WriteNumber("azimuth", plane.Azimuth);
        json.WriteString("sky", YamlSection.NameOf(plane.Sky));
        json.WriteNumber("albedo", plane.Albedo);
        json.WriteEndObject();
        json.WriteObjects("months", months.Index(), month =>
        {
            json.WriteNumber("month", month.Index + 1);
            json.WriteStartObject("results");
            json.WriteResults(Results(month.Item));
            json.WriteEndObject();
        });
    });

    private void WriteText(TextWriter writer)
    {
        writer.WriteLine(TextTable.Printable(year.Description));
        writer.WriteLine(
            $"Plane: tilt {plane.Tilt:0.#} deg, azimuth {plane.Azimuth:0.#} deg, {YamlSection.NameOf(plane.Sky)} sky, "
            + $"albedo {plane.Albedo}\n");
        var table = new TextTable();
        table.Add(["", .. Results(annual).Select(result => result.Key)]);
        table.Add(["", .. Results(annual).Select(result => result.Value.Unit.Symbol)]);
        foreach (var (index, sum) in months.Append(annual).Index())
        {
            var cells = Results(sum).Select(result => double.IsNaN(result.Value.Value) ? "-" : TextTable.Number(result.Value.Value, 100));
            table.Add([index < 12 ? DateTimeFormatInfo.InvariantInfo.GetAbbreviatedMonthName(index + 1) : "Year", .. cells]);
        }

        table.WriteTo(writer);
    }
}
