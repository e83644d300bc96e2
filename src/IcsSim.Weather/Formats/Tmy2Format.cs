using System.Globalization;
using System.Text.RegularExpressions;
using IcsSim.Data;

namespace IcsSim.Weather;

/// <summary>
/// NREL's TMY2: fixed columns, with temperature and wind in tenths. Hours 1 to 24 end the interval, in local standard time.
/// </summary>
internal static partial class Tmy2Format
{
    private const int LastColumnRead = 98;

    public static bool IsHeader(ReadOnlySpan<char> line) => line.Length < 200 && Header().IsMatch(line);

    /// <summary>Reads the file from its header, the present line.</summary>
    public static RawWeather Read(string path, LineReader lines)
    {
        var header = Header().Match(lines.Text.ToString()).Groups;
        double Value(int group) => double.Parse(header[group].ValueSpan, CultureInfo.InvariantCulture);
        double Angle(int group) => (header[group].Value is "S" or "W" ? -1 : 1) * (Value(group + 1) + (Value(group + 2) / 60));
        var raw = new RawWeather(path, "TMY2");
        raw.SetSite(new Site(header[1].Value.Split("  ")[0].Trim(), Angle(3), Angle(6), Value(2), Value(9)), lines.Location);
        while (lines.Read())
        {
            // Each line begins with a space, which editors may strip; columns count from 1 as in the manual.
            var line = lines.Text.TrimStart();
            if (line.IsEmpty)
            {
                continue;
            }

            if (lines.IsDamaged || line.Length < LastColumnRead - 1)
            {
                throw new InputException(
                    lines.Location, "The line is cut short or damaged: a TMY2 line has 142 characters. Get the file again.");
            }

            raw.Add(lines.Location, Number(lines, 4, 5), Number(lines, 6, 7), Number(lines, 8, 9) - 1, 0);
            raw.Set(Field.Ghi, Number(lines, 18, 21));
            raw.Set(Field.Dni, Number(lines, 24, 27));
            raw.Set(Field.Dhi, Number(lines, 30, 33));
            raw.Set(Field.Temperature, Number(lines, 68, 71) / 10);
            raw.Set(Field.Wind, Number(lines, 96, LastColumnRead) / 10);
            raw.SetSky(double.NaN, int.TryParse(line[72..76], CultureInfo.InvariantCulture, out var tenths) ? tenths / 10.0 : double.NaN);
        }

        return raw;
    }

    private static double Number(LineReader lines, int first, int last)
    {
        var text = lines.Text.TrimStart()[(first - 2)..(last - 1)];
        return int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw new InputException(
                lines.Location, $"Expected a whole number in columns {first} to {last}, but found {Excerpt.Of(text)}.");
    }

    [GeneratedRegex(
        @"^\s*[0-9]{5}\s(.*?)\s*([-+]?[0-9]{1,2})\s+([NS])\s*([0-9]{1,2})\s+([0-9]{1,2})"
        + @"\s+([EW])\s*([0-9]{1,3})\s+([0-9]{1,2})\s+(-?[0-9]{1,4})\s*$")]
    private static partial Regex Header();
}
