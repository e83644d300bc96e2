using System.Globalization;
using System.Text.RegularExpressions;

namespace IcsSim.Tests.Validation;

/// <summary>Real datasheets, typed in as they stand, beside their own power tables and a measured log.</summary>
public class CollectorSheetTests
{
    private const string Bench = """
        simulation: { duration: 6 h }
        components:
          sun: { type: measured-surface, beam: 850 W/m2, sky_diffuse: 150 W/m2, wind_speed: 2 m/s, long_wave: 320 W/m2 }
          mains: { type: mains, temperature: 50 degC }
          pump: { type: pump, flow: 0.04 kg/s }
          drain: { type: drain }
          collector: SHEET
        circuits: [mains -> pump -> collector -> drain]
        results:
          gain: = final(collector.gain)
          outlet: = final(collector.outlet_temperature)
        """;

    private static List<Dictionary<string, string>> Rows => ReferenceData.Rows("reference/collectors.csv");

    [Test]
    public void Every_sheet_gives_its_own_equation_at_its_test_flow()
    {
        using var all = Assert.EnterMultipleScope();
        foreach (var sheet in Rows.GroupBy(row => row["product"]))
        {
            double Of(string quantity) => sheet.SingleOrDefault(row => row["quantity"] == quantity)?.Number("value") ?? 0;
            var (onInlet, area) = (sheet.First()["basis"].Contains("inlet"), Of("area"));

            // SRCC lists give no Kd, so their sheets get beam alone.
            var result = Decks.Run(
                Bench.Replace("SHEET", Typed(sheet)), $"pump.flow={(onInlet ? Of("test_flow") : 0.02 * area)}", $"sun.sky_diffuse={(onInlet ? 0 : 150)}");
            var excess = (onInlet ? 50 : (50 + result["outlet"]) / 2) - 20;
            var expected = area * (((Of("eta0b") + Of("eta0")) * (850 + (150 * Of("Kd")))) - ((Of("a1") + (2 * Of("a3"))) * excess)
                - (Of("a2") * excess * excess) + (Of("a4") * (320 - (5.670374e-8 * Math.Pow(293.15, 4)))) - (Of("a6") * 2 * 1000));
            TestContext.Out.WriteLine($"{sheet.Key}: {result["gain"]:F1} W against {expected:F1} W");
            Assert.That(result["gain"], Is.EqualTo(expected).Within(0.5).Percent, sheet.Key);
            Assert.That(result.Warnings, Of("b0") < -1 ? Has.One.Contains("first term") : Is.Empty, sheet.Key);
        }
    }

    [Test]
    public void A_power_table_is_met([Values("0 J/m2K", "7 kJ/m2K")] string a5)
    {
        var table = Rows.Where(row => row["quantity"] == "power").ToList();
        Assert.That(table, Has.Count.EqualTo(21));
        var deck = Bench.Replace("SHEET", Typed(Rows.Where(row => row["product"] == table[0]["product"])));
        using var all = Assert.EnterMultipleScope();
        foreach (var row in table)
        {
            // The inlet is such that the mean temperature is the table's if the gain is.
            var (at, power) = (Regex.Matches(row["condition"], @" (\d+)").Select(match => int.Parse(match.Value, CultureInfo.InvariantCulture)).ToList(), row.Number("value"));
            var gain = Decks.Run(
                deck, $"collector.a5={a5}", "pump.flow=0.0392", $"sun.beam={at[0]}", $"sun.sky_diffuse={at[1]}",
                $"mains.temperature={20 + at[2] - (power / (2 * 0.0392 * 4186))}")["gain"];
            TestContext.Out.WriteLine($"{row["condition"]}: {gain:F1} W against {power} W");

            // A sheet prints 0 for a loss.
            Assert.That(Math.Max(0, gain), Is.EqualTo(power).Within(0.5).Percent, row["condition"]);
        }
    }

    // The four days of HTW Saar (Jonas et al. 2019). The tilt and a clear sky are assumed, and nothing is fitted.
    [Test]
    public void An_unglazed_collector_follows_its_log_from_its_sheet_alone()
    {
        var sheet = Typed(Rows.Where(row => row["kind"] == "unglazed"));
        var (errors, heat, measured) = (new List<double>(), 0.0, 0.0);
        for (var day = 1; day <= 4; day++)
        {
            var path = ReferenceData.PathOf($"measured/pvt-collector/PVT_UI_Typ{day}_measurements.txt");
            var log = File.ReadLines(path).Skip(2).Select(line => line.Split(' ').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToList()).ToList();
            var series = Decks.Parse($$"""
                simulation: { start: "{{new DateTime(2001, 1, 1).AddSeconds(Math.Ceiling(log[0][0])):MM-dd HH:mm:ss}}", duration: {{120 * (log.Count - 1)}} s, step: 120 s }
                components:
                  log:
                    type: data-file
                    file: '{{path}}'
                    header: false
                    skip_lines: 2
                    time: 1
                    time_unit: s
                    columns:
                      global:   { column: 2, unit: W/m2 }
                      diffuse:  { column: 3, unit: W/m2 }
                      angle:    { column: 5, unit: deg }
                      humidity: { column: 8, unit: "%" }
                      wind:     { column: 10, unit: m/s }
                      air:      { column: 12, unit: degC }
                      inlet:    { column: 13, unit: degC }
                      flow:     { column: 17, unit: kg/s }
                  sun:
                    type: measured-surface
                    tilt: 45 deg
                    global: = log.global
                    sky_diffuse: = log.diffuse
                    incidence_angle: = log.angle
                    humidity: = log.humidity
                    wind_speed: = log.wind
                    air_temperature: = log.air
                  mains: { type: mains, temperature: = log.inlet }
                  pump: { type: pump, flow: = log.flow }
                  drain: { type: drain }
                  collector: {{sheet}}
                circuits: [mains -> pump -> collector -> drain]
                output: { signals: [collector.outlet_temperature, collector.gain] }
                """, $"collector.initial_temperature={log[0][13]}").Series();
            errors.AddRange(series["collector.outlet_temperature"].Zip(log, (outlet, row) => outlet - row[14]));
            var (ours, theirs) = (series["collector.gain"].Sum() / 30_000, log.SkipLast(1).Sum(row => row[18]) / 30_000);
            TestContext.Out.WriteLine($"Day {day}: {ours:F2} kWh against {theirs:F2} kWh");
            (heat, measured) = (heat + ours, measured + theirs);
        }

        var rmse = Math.Sqrt(errors.Average(error => error * error));
        TestContext.Out.WriteLine($"Outlet RMSE {rmse:F3} K over {errors.Count} rows; heat {(heat / measured) - 1:P1}");
        Assert.That(rmse, Is.LessThanOrEqualTo(0.35));
        Assert.That(heat, Is.EqualTo(measured).Within(10).Percent);
    }

    // As the table in docs/collectors.md says.
    private static string Typed(IEnumerable<Dictionary<string, string>> sheet)
    {
        var first = sheet.First();
        List<string> keys = ["type: collector", $"rated_on: {(first["basis"].Contains("inlet") ? "inlet" : "mean")}"];
        keys.AddRange(first["kind"] == "evacuated tube" ? ["tubes: up-slope"] : first["kind"] == "unglazed" ? ["reference_wind: 0 m/s"] : []);
        foreach (var rows in sheet.GroupBy(row => row["quantity"]))
        {
            var value = $"{rows.First()["value"]} {rows.First()["unit"].Trim('-')}";
            var table = $"{{ angles: [{string.Join(", ", rows.Select(row => row["condition"]))}], values: [{string.Join(", ", rows.Select(row => row["value"]))}] }}";
            keys.AddRange(rows.Key switch
            {
                "aperture" or "gross" or "eta0hem" or "power" => [],
                "eta0b" => [$"eta0: {value}"],
                "Kd" => [$"diffuse_modifier: {value}"],
                "test_flow" => [$"test_flow: = {value} / {first["value"]} m2"],
                "K" => [$"modifier: {table}"],
                "K east-west (IAM_W)" => [$"transversal: {table}"],
                "K north-south (IAM_N)" => [$"longitudinal: {table}"],
                _ => [$"{rows.Key}: {value}"],
            });
        }

        return $"{{ {string.Join(", ", keys)} }}";
    }
}
