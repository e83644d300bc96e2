using IcsSim.Engine;

namespace IcsSim.Tests.Plugins.Thermal;

/// <summary>Loops without a pump. The bench's tank is so large that it stays at its temperature, and its fluid's properties are plain.</summary>
public class ThermosiphonTests
{
    private const double Density = 1000, Expansion = 4e-4, Viscosity = 1e-3, Cp = 4000, Gravity = 9.80665;

    private const string Bench = """
        simulation: { duration: 1 h }
        components:
          roof: { type: measured-surface, tilt: 30 deg, beam: 800 W/m2, air_temperature: 20 degC }
          oil: { type: fluid, specific_heat: 4000 J/kgK, density: 1000 kg/m3, expansion: 4e-4 1/K, viscosity: 0.001 kg/m/s }
          collector: { type: collector, surface: roof, area: 2 m2, rated_on: inlet, eta0: 0.7, a1: 5 W/m2K, test_flow: 0.015 kg/s/m2,
            test_specific_heat: 4000 J/kgK, length: 2 m, risers: 10, riser_bore: 8 mm }
          cold: { type: pipe, length: 4 m, bore: 14 mm, fittings: 0, ua: 0, ambient: 20 degC, fluid: oil }
          hot: { type: pipe, length: 2 m, bore: 14 mm, fittings: 0, ua: 0, ambient: 20 degC }
          tank: { type: tank, volume: 1e6 m3, height: 0.5 m, nodes: 1, ua: 0, fluid: oil, elevation: 1.4 m, initial_temperature: 50 degC }
        circuits:
          - tank.solar -> cold -> collector -> hot -> tank.solar
        results:
          flow: = mean(collector.flow)
          reversed: = mean(collector.reversed)
          gain: = mean(collector.gain)
          reverse_loss: = mean(tank.reverse_loss)
        """;

    // Hottel and Whillier's profile along the collector, and laminar friction (below 0.013 kg/s here). The collector's top is 1 m above its foot.
    // The hot pipe leads from there to the tank's lid, and backwards it is the cold pipe that holds the collector's water.
    private static (double Flow, double Gain) Balance(double sun, double floor, bool backwards)
    {
        var (limit, loss) = (20 + (0.7 * sun / 5), -0.015 * Cp * Math.Log(1 - (5 / (0.015 * Cp))) * 2);
        double Along(double flow, double share) => limit + ((50 - limit) * Math.Exp(-loss * share / (flow * Cp)));
        double Lighter(double temperature) => Density * (1 - Math.Exp(-Expansion * (temperature - 50)));
        double Excess(double flow)
        {
            var inCollector = Enumerable.Range(0, 1000).Average(i => Lighter(Along(flow, (i + 0.5) / 1000)));
            var head = backwards ? (Lighter(Along(flow, 1)) * floor) - inCollector : inCollector + (Lighter(Along(flow, 1)) * (floor - 0.5));
            return (Gravity * head) - (128 * Viscosity * flow / (Math.PI * Density) * ((6 / Math.Pow(0.014, 4)) + (0.2 / Math.Pow(0.008, 4))));
        }

        var balanced = MathNet.Numerics.RootFinding.Brent.FindRoot(Excess, 1e-5, 0.1, 1e-10);
        return (balanced, balanced * Cp * (Along(balanced, 1) - 50));
    }

    [TestCase(800, 1.4)]
    [TestCase(400, 1.0)]
    [TestCase(500, 2.0)]
    public void The_flow_is_that_at_which_weight_and_friction_balance(double sun, double floor)
    {
        var result = Decks.Run(Bench, $"roof.beam={sun} W/m2", $"tank.elevation={floor} m");
        var (flow, gain) = Balance(sun, floor, backwards: false);
        Assert.That(new[] { result["flow"], result["gain"] }, Is.EqualTo(new[] { flow, gain }).Within(1.5).Percent);
        Assert.That(new[] { result["reversed"], result["reverse_loss"] }, Is.All.Zero);
    }

    [Test]
    public void At_night_a_low_tank_loses_its_heat_to_a_reverse_flow()
    {
        var result = Decks.Run(Bench, "roof.beam=0 W/m2", "tank.elevation=0.3 m");
        var (flow, gain) = Balance(0, 0.3, backwards: true);
        Assert.That(new[] { result["flow"], result["reverse_loss"] }, Is.EqualTo(new[] { flow, -gain }).Within(1.5).Percent);
        Assert.That(result["reversed"], Is.EqualTo(1));
        Assert.That(result.Warnings, Has.Some.Contains("below the top of its collector"));
    }

    [Test]
    public void A_check_valve_stops_the_reverse_flow()
    {
        var deck = Bench.Replace("cold -> collector", "cold -> flap -> collector").Replace("  hot: {", "  flap: { type: check-valve }\n  hot: {");
        var result = Decks.Run(deck, "roof.beam=0 W/m2", "tank.elevation=0.3 m");
        Assert.That(new[] { result["flow"], result["reversed"], result["reverse_loss"] }, Is.All.Zero);
    }

    [TestCase("tank.elevation=-1 m", "tank below its collector")]
    [TestCase("collector.elevation=3 m", "tank below its collector")]
    [TestCase("collector.series=2", "'series' of 1")]
    [TestCase("hot.bore=2 m", "not 2000 mm")]
    [TestCase("collector.length=2000 m", "20 m")]
    public void A_loop_that_cannot_work_is_refused(string change, string cause) =>
        Assert.That(Decks.Errors(Bench, change).Single().Message, Does.Contain(cause));

    [TestCase(", bore: 14 mm", "", "'diameter' or 'bore'")]
    [TestCase(", expansion: 4e-4 1/K", "", "'expansion' and 'viscosity'")]
    [TestCase(", elevation: 1.4 m", "", "'elevation'")]
    [TestCase("collector -> hot -> tank.solar", "hot -> collector -> tank.solar", "climbs 0.9 m")]
    public void What_the_loop_lacks_is_named(string text, string replacement, string cause) =>
        Assert.That(Decks.Errors(Bench.Replace(text, replacement)).Single().Message, Does.Contain(cause));

    [TestCase("spans 0.9 m", "hot.length=0.3 m")]
    [TestCase("may boil", "hot.bore=3 mm", "cold.bore=3 mm")]
    [TestCase("lower than it leaves", "tank.ports={ solar: { inlet: 0, outlet: 1 } }")]
    [TestCase("K at 50 deg", "collector.b0=0.92")]
    public void What_is_unlikely_gets_a_warning(string cause, params string[] changes) =>
        Assert.That(Decks.Run(Bench, changes).Warnings, Has.Some.Contains(cause));

    // A lying tank of 0.5 m by 1.5 m. Its mantle covers the whole shell, the lower half, or the 120 deg of it below a quarter of the height.
    [TestCase(1.0, 1.0)]
    [TestCase(0.5, 0.5)]
    [TestCase(0.25, 1.0 / 3)]
    public void A_lying_tank_loses_heat_by_its_outer_area_and_gains_it_by_the_shell_under_its_mantle(double inlet, double shareOfShell)
    {
        var (shell, ends) = (Math.PI * 0.5 * 1.5, Math.PI / 2 * 0.25);
        var result = Decks.Run($$"""
            simulation: { duration: 1 s, step: 1 s }
            components:
              boiler: { type: mains, temperature: 70 degC }
              pump: { type: pump, flow: 0.05 kg/s }
              tank: { type: tank, volume: {{ends / 2 * 1.5}} m3, orientation: horizontal, u: 2 W/m2K, ambient: 10 degC,
                initial_temperature: 40 degC, mantle: { inlet: {{inlet}}, u: 100 W/m2K } }
              drain: { type: drain }
            circuits: [boiler -> pump -> tank.mantle -> drain]
            results:
              loss: = mean(tank.loss)
              outlet: { value: = mean(drain.inlet_temperature), unit: degC }
            """);
        Assert.That(result["loss"], Is.EqualTo(2 * (shell + ends) * 30).Within(0.05).Percent);
        Assert.That(result["outlet"], Is.EqualTo(40 + (30 * Math.Exp(-100 * shell * shareOfShell / (0.05 * 4186)))).Within(0.02));
    }

    // From the CRC Handbook of Chemistry and Physics.
    [TestCase(20, 998.21, 1.002e-3)]
    [TestCase(50, 988.04, 0.547e-3)]
    [TestCase(80, 971.79, 0.354e-3)]
    public void Water_has_its_tabled_density_and_viscosity(double temperature, double density, double viscosity)
    {
        Assert.That(Fluid.Water.DensityAt(temperature), Is.EqualTo(density).Within(0.05));
        Assert.That(Fluid.Water.ViscosityAt(temperature), Is.EqualTo(viscosity).Within(1.5).Percent);
    }

    // The check values of NREL's SecondaryCoolantProps, at 40 % by mass.
    [TestCase("propylene", 5, 1040.1, 8.9817e-3)]
    [TestCase("propylene", 40, 1020.1, 2.1408e-3)]
    [TestCase("ethylene", 5, 1058.5, 4.7569e-3)]
    [TestCase("ethylene", 40, 1041.4, 1.6351e-3)]
    public void Glycol_has_Melinders_density_and_viscosity(string kind, double temperature, double density, double viscosity)
    {
        using var simulator = new Simulator(new SimulatorOptions { ComponentClasses = [typeof(Laboratory)] });
        var result = simulator.Run(Decks.Parse($$"""
            simulation: { duration: 1 h }
            components:
              sample: { type: glycol, kind: {{kind}}, concentration: 40 % }
              lab: { type: laboratory, sample: sample, temperature: {{temperature}} degC }
            results: { density: = mean(lab.density), viscosity: = mean(lab.viscosity) }
            """));
        Assert.That(result["density"], Is.EqualTo(density).Within(0.1));
        Assert.That(result["viscosity"], Is.EqualTo(viscosity).Within(0.1).Percent);
    }

    [Component("laboratory", "Shows a fluid's properties.")]
    public sealed class Laboratory : Component
    {
        [Parameter("The fluid.")]
        public IFluidDefinition Sample { get; init; }

        [Parameter("degC", "Its temperature.")]
        public double Temperature { get; init; }

        [Output("", "In kg/m3.")]
        public Output Density { get; } = new();

        [Output("", "In Pa s.")]
        public Output Viscosity { get; } = new();

        public override void Evaluate(Step step) =>
            (Density.Value, Viscosity.Value) = (Sample.Fluid.DensityAt(Temperature), Sample.Fluid.ViscosityAt(Temperature));
    }
}
