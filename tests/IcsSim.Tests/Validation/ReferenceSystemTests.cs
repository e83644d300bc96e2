using System.Globalization;
using IcsSim.Engine;

namespace IcsSim.Tests.Validation;

public class ReferenceSystemTests
{
    [Test]
    public void The_reference_systems_match_an_explicit_5_s_integration()
    {
        var rows = ReferenceData.Rows("reference/systems.csv");
        Assert.That(rows, Has.Count.GreaterThan(10));
        using var all = Assert.EnterMultipleScope();
        foreach (var row in rows)
        {
            var name = $"{row["system"]} {row["weather"]} {row["set"]}";
            var result = Deck.Load($"reference/{row["system"]}").WithWeather(ReferenceData.PathOf($"weather/{row["weather"]}"))
                .With(row["set"].Split(' ', StringSplitOptions.RemoveEmptyEntries)).Run();
            TestContext.Out.WriteLine($"{name}: {result["solar_fraction"]:F4} against {row["solar_fraction"]}");
            Assert.That(result["solar_fraction"], Is.EqualTo(row.Number("solar_fraction")).Within(0.003), name);
            Assert.That(result["incident"], Is.EqualTo(row.Number("incident")).Within(0.5).Percent, name);
            Assert.That(result["load"], Is.EqualTo(row.Number("load")).Within(0.001).Percent, name);
            Assert.That(result["dumped"], Is.EqualTo(row.Number("dumped")).Within(1 + (0.02 * row.Number("dumped"))), name);
            Assert.That(result["balance_residual"], Is.LessThan(1e-6), name);
        }
    }

    [Test]
    public void The_harder_systems_match_an_explicit_integration([Values("hotel", "indirect", "thermosiphon")] string deck)
    {
        var rows = ReferenceData.Rows("reference/more-systems.csv").Where(row => row["deck"] == $"reference/{deck}").ToList();
        Assert.That(rows, Has.Count.GreaterThan(3));
        using var all = Assert.EnterMultipleScope();
        foreach (var row in rows)
        {
            var name = $"{deck} {row["weather"]} {row["set"]}";
            var result = Deck.Load(row["deck"]).WithWeather(ReferenceData.PathOf($"weather/{row["weather"]}"))
                .With(row["set"].Split(' ', StringSplitOptions.RemoveEmptyEntries)).Run();
            TestContext.Out.WriteLine($"{name}: {result["solar_fraction"]:F4} against {row["solar_fraction"]}; "
                + $"{(result["collected"] / row.Number("collected")) - 1:P2} and {(result["circulated"] / row.Number("circulated")) - 1:P2}");
            Assert.That(result["solar_fraction"], Is.EqualTo(row.Number("solar_fraction")).Within(0.005), name);
            Assert.That(result["collected"], Is.EqualTo(row.Number("collected")).Within(1).Percent, name);
            Assert.That(result["circulated"], Is.EqualTo(row.Number("circulated")).Within(3).Percent, name);
            Assert.That(result["load"], Is.EqualTo(row.Number("load")).Within(0.01).Percent, name);
        }
    }

    [Test]
    public void The_pumped_system_is_near_SAM()
    {
        var rows = ReferenceData.Rows("reference/sam-cases.csv");
        Assert.That(rows, Is.Not.Empty);
        foreach (var row in rows)
        {
            var result = Deck.Load("reference/pumped").WithWeather(ReferenceData.PathOf($"weather/{row["weather"]}"))
                .With(new[] { "area", "volume", "tilt", "azimuth", "sky", "mains" }.Select(key => $"{key}={row[key]}")).Run();
            TestContext.Out.WriteLine($"{row["weather"]}: {result["incident"]:F1} and {result["solar_fraction"]:F4} against {row["incident"]} and {row["solar_fraction"]}");
            Assert.That(result["incident"], Is.EqualTo(row.Number("incident")).Within(1).Percent);
            Assert.That(result["solar_fraction"], Is.EqualTo(row.Number("solar_fraction")).Within(0.05));
        }
    }

    [Test]
    public void The_collector_matches_a_year_of_TRNSYS()
    {
        // Time, inlet, outlet, irradiance and flow; a row holds the quarter hour that ends at its time.
        var rows = File.ReadLines(ReferenceData.PathOf("reference/trnsys-collector/TRNSYSAnnualData.txt")).Skip(3)
            .Select(line => line.Split('\t', StringSplitOptions.RemoveEmptyEntries).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray())
            .ToList();
        using var folder = new ScratchFolder();
        folder.Write("inlet.csv", "time,inlet,flow\n" + string.Concat(rows.Select(row => $"{row[0] - 900},{row[1]},{row[4]}\n")));
        var deck = folder.Write("deck.yaml", """
            icssim: 1
            simulation: { step: 15 min }
            components:
              weather: { type: weather, file: athens }
              roof: { type: surface, tilt: 45 deg, sky: hdkr }
              log: { type: data-file, file: inlet.csv, time: time, time_unit: s, columns: { inlet: { unit: degC }, flow: { unit: kg/s } } }
              mains: { type: mains, temperature: = log.inlet }
              pump: { type: pump, flow: = log.flow }
              collector: { type: flat-plate, area: 5 m2, eta0: 0.8, a1: 3.6111 W/m2K, a2: 0.0139 W/m2K2, b0: 0.2, test_flow: 40 kg/h/m2 }
              drain: { type: drain }
            circuits: [mains -> pump -> collector -> drain]
            results:
              incident: = total(roof.irradiance)
              gain: = total(collector.gain)
            """);
        var result = Deck.Load(deck).WithWeather(ReferenceData.PathOf("reference/trnsys-collector/SanFrancisco_TMY3.epw")).Run();
        TestContext.Out.WriteLine($"{result["incident"]:F1} kWh/m2 and {result["gain"]:F1} kWh");
        Assert.That(result["incident"], Is.EqualTo(rows.Sum(row => row[3]) / 4000).Within(1).Percent);
        Assert.That(result["gain"], Is.EqualTo(rows.Sum(row => row[4] * 4190 * (row[2] - row[1])) / 4000).Within(1).Percent);
    }
}
