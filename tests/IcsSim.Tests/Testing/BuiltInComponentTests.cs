using IcsSim.Engine;
using IcsSim.Testing;
using IcsSim.Tests.Plugins.Fmi;

namespace IcsSim.Tests.Testing;

/// <summary>Every built-in type passes the checks that we ask of a plugin's.</summary>
public class BuiltInComponentTests
{
    // Flow and inlet temperature change on the hour, so that what differs between steps is the component's doing.
    private const string Bench = """
        simulation: { start: 06-01, duration: 2 d }
        components:
          weather: { type: weather, file: athens }
          roof:    { type: surface, tilt: 40 deg }
          mains:   { type: mains, temperature: "= if(time.elapsed < 1 d, 65 degC, 25 degC)" }
          pump:    { type: pump, flow: "= if(time.hour > 6 and time.hour < 11, 0 kg/h, 50 kg/h)", rated_power: 30 W, heat_share: 0.5 }
          drain:   { type: drain }
        """;

    private static readonly Dictionary<string, Case> Cases = new()
    {
        ["weather"] = Bundled("pumped-dhw", "weather") with { PointValues = ["sun_zenith", "sun_azimuth"] },
        ["surface"] = Bundled("pumped-dhw", "roof"),

        // 'stagnating' is 0 or 1 for a whole step, by that step's mean sun.
        ["flat-plate"] = InCircuit("{ type: flat-plate, area: 2 m2, eta0: 0.76, a1: 3.6 W/m2K, a2: 0.014 W/m2K2, b0: 0.15, rated_on: mean }")
            with
        { PointValues = ["stagnating"] },
        ["collector"] = InCircuit("{ type: collector, area: 2 m2, rated_on: mean, eta0: 0.5, a1: 12 W/m2K, a3: 1.7 J/m3K, a4: 0.4, "
            + "a5: 40 kJ/m2K, a6: 0.003 s/m, a7: 0.03 s/m, a8: 1e-7 W/m2K4, reference_wind: 3 m/s, tubes: up-slope, b0: -0.3 }"),
        ["glycol"] = Beside("{ type: glycol, kind: propylene, concentration: 40 % }"),
        ["pump"] = InCircuit("{ type: heater, setpoint: 60 degC }") with { Name = "pump" },

        // Within an hour in which it starts or stops, its running time is only as exact as the whole loop that it closes.
        ["differential-controller"] = Bundled("pumped-dhw", "control") with { Tolerance = 0.05 },
        ["tank"] = OnBench(
            "{ type: tank, volume: 200 l, element: { power: 1 kW, setpoint: 50 degC } }", "mains -> pump -> subject.load -> drain")
            with
        { PointValues = ["end_temperature"] },
        ["pipe"] = InCircuit("{ type: pipe, length: 10 m, diameter: 16 mm, wall_capacity: 180 J/mK, "
            + "loss_per_length: 0.2 W/mK, ambient: = weather.air_temperature }"),
        ["check-valve"] = InCircuit("{ type: check-valve }"),
        ["tee"] = InCircuit("{ type: tee }"),
        ["diverter"] = OnBench(
            "{ type: diverter, shares: { a: = time.hour / 24, b: rest } }\n  join: { type: tee }",
            "mains -> pump -> subject.a -> join -> drain, subject.b -> join"),
        ["mixing-valve"] = OnBench(
            "{ type: mixing-valve, setpoint: 50 degC }\n  well: { type: mains, temperature: 10 degC }",
            "mains -> subject.hot -> pump -> drain, well -> subject.cold"),
        ["thermostat"] = Beside("{ type: thermostat, sensor: = 20 degC + time.hour * 1 K, setpoint: 33.5 degC }"),
        ["timer"] = Beside("{ type: timer, periods: [{ from: '05:10', until: '05:40' }] }"),
        ["mains"] = Bundled("pumped-dhw", "mains"),
        ["tempering-valve"] = Bundled("ics-athens", "valve"),
        ["heater"] = InCircuit("{ type: heater, setpoint: 60 degC, max_power: 1 kW }"),
        ["boiler"] = InCircuit("{ type: boiler, setpoint: 70 degC, rating: 2 kW, least_output: 0.5 kW, efficiency: 0.9 }"),
        ["heat-pump"] = OnBench(
            "{ type: heat-pump, air: = weather.air_temperature, setpoint: 75 degC, call: = time.hour > 5.5, rated_on: inlet, compressor: "
            + "{ max_air: 25 degC, performance: { air: 20 degC, water: 30 degC, cop: 4, power: 1 kW } } }\n  sink: { type: drain }",
            "mains -> subject -> sink, mains -> pump -> drain"),
        ["draw"] = Bundled("ics-athens", "taps"),
        ["ics"] = Bundled("ics-four-tank", "ics"),
        ["drain"] = InCircuit("{ type: heater, setpoint: 60 degC }") with { Name = "drain" },
        ["fluid"] = Beside("{ type: fluid, specific_heat: 2000 J/kgK, density: 900 kg/m3 }"),
        ["formula"] = Beside("{ type: formula, unit: K, value: = mains.temperature - weather.air_temperature }"),
        ["measured-surface"] = Beside("{ type: measured-surface, global: = roof.irradiance, sky_diffuse: = roof.sky_diffuse, humidity: 50 % }"),
        ["data-file"] = Beside("{ type: data-file, file: day.csv, repeat: daily, columns: { power: { unit: W } } }"),
        ["heat-exchanger"] = new("subject", path => Deck.Parse($$"""
            icssim: 1
            {{Bench}}
              subject: { type: heat-exchanger, ua: 100 W/K }
              cold:    { type: pump, flow: 80 kg/h }
              well:    { type: mains, temperature: 10 degC }
              sink:    { type: drain }
            circuits: [mains -> pump -> subject.hot -> drain, well -> cold -> subject.cold -> sink]
            """, path)),
        ["learned-ics"] = Bundled("ics-gmdh", "ics") with { FixedStep = "The model predicts one step of the length that it was fitted to." },
        ["lr-storage"] =
            Bundled("lr-storage", "lr") with { FixedStep = "The regression is of one-minute steps.", NoBalance = "It follows signals." },
        ["learned-model"] = Beside("{ type: learned-model, model: kalogirou, inputs: "
            + "{ air_temperature: = roof.air_temperature, irradiance: = roof.irradiance, "
            + "wind_speed: 2 m/s, incidence_angle: = roof.incidence_angle } }")
            with
        {
            FixedStep = "The model maps means over the step that it was fitted to.",
            NoBalance = "It is a black box between signals."
        },
        ["sensor"] = Beside("{ type: sensor, unit: degC, signal: = weather.air_temperature, noise: 0.5 K, interval: 10 min }"),

        // Only a whole year is priced.
        ["costs"] = new("costs", path => Deck.Parse("""
            icssim: 1
            components:
              costs:
                type: costs
                load: = total(400 W * (1 + time.month / 12))
                auxiliary: = total(if(time.hour < 6, 300 W, 0 W))
                fixed_cost: 900 EUR
                area: 4 m2
                area_cost: 250 EUR/m2
                volume: 300 l
                volume_cost: 2 EUR/l
                discount_rate: 4 %
                life: 20 years
                fuel_price: 0.2 EUR/kWh
            results: { nsep: = costs.nsep, savings: = costs.life_cycle_savings }
            """, path)),
        ["fmu"] = new("vessel", path => Deck.Parse(VesselFmu.Bench, path)),
    };

    private static IEnumerable<string> Types => Decks.Simulator.Catalogue.Names;

    [TestCaseSource(nameof(Types))]
    public void Component_keeps_the_contract(string type)
    {
        Assert.That(Cases.Keys, Does.Contain(type), "Every type needs a case here.");
        var example = Cases[type];
        using var fmu = type == "fmu" ? new VesselFmu() : null;
        using var folder = new ScratchFolder();
        folder.Write("day.csv", "time,power\n2017-01-01 00:00,0\n2017-01-01 08:00,300\n2017-01-01 16:00,100\n");
        var (simulator, deck) = (fmu?.Simulator ?? Decks.Simulator, example.Deck((fmu?.Folder ?? folder).PathOf("deck.yaml")));
        using var compiled = simulator.Compile(deck);
        var part = compiled.Model.Parts.Single(each => each.Name == example.Name);
        Assert.That((part.Type.Name, part.IsOutsideLedger), Is.EqualTo((type, example.NoBalance is not null)), example.NoBalance);

        var check =
            new ComponentCheck(simulator, deck, example.Name) { PointValues = example.PointValues, StepTolerance = example.Tolerance };
        check.RepeatableEvaluation();
        if (example.NoBalance is null)
        {
            check.EnergyBalance();
        }

        if (example.FixedStep is null)
        {
            check.StepIndependence();
        }
    }

    [Test]
    public void Collector_with_heat_capacity_keeps_the_contract()
    {
        var example = InCircuit("{ type: flat-plate, area: 2 m2, eta0: 0.76, a1: 3.6 W/m2K, a2: 0.014 W/m2K2, a5: 7 kJ/m2K, rated_on: mean }");

        var check = new ComponentCheck(Decks.Simulator, example.Deck("deck.yaml"), example.Name) { PointValues = ["stagnating"] };
        Assert.DoesNotThrow(check.All);
    }

    [Test]
    public void Shaded_surface_keeps_the_contract()
    {
        var example = Beside("{ type: surface, tilt: 40 deg, soiling: 3 %, horizon: { elevations: [5 deg, 20 deg, 9 deg] }, "
            + "obstacles: [{ from: 100 deg, to: 130 deg, elevation: 60 deg }], rows: { count: 3, pitch: 2 m, slant_height: 2 m } }");

        Assert.DoesNotThrow(new ComponentCheck(Decks.Simulator, example.Deck("deck.yaml"), example.Name).All);
    }

    [Test]
    public void Sample_plugin_keeps_the_contract_and_is_not_built_in()
    {
        var simulator = new Simulator(new SimulatorOptions { ComponentClasses = [typeof(SamplePlugin.Vessel)] });
        var example = InCircuit("{ type: sample-vessel, capacity: 400 kJ/K, ambient: = weather.air_temperature }");

        new ComponentCheck(simulator, example.Deck("deck.yaml"), example.Name).All();

        Assert.That(Types, Does.Not.Contain("sample-vessel"));
    }

    private static Case Bundled(string deck, string name) =>
        new(name, _ => Deck.Load(deck).With(["simulation.start=06-01", "simulation.duration=3 d"]));

    private static Case InCircuit(string entry) => OnBench(entry, "mains -> pump -> subject -> drain");

    private static Case Beside(string entry) => OnBench(entry, "mains -> pump -> drain");

    private static Case OnBench(string entry, string circuit) =>
        new("subject", path => Deck.Parse($"icssim: 1\n{Bench}\n  subject: {entry}\ncircuits: [{circuit}]", path));

    /// <param name="Name">The component's name in the deck.</param>
    /// <param name="Deck">Makes the deck, as if it stood at a path.</param>
    private sealed record Case(string Name, Func<string, Deck> Deck)
    {
        public string[] PointValues { get; init; } = [];

        public double Tolerance { get; init; } = 0.01;

        /// <summary>Why it is exempt from step independence.</summary>
        public string FixedStep { get; init; }

        /// <summary>Why it is exempt from the energy balance.</summary>
        public string NoBalance { get; init; }
    }
}
