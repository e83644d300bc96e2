namespace IcsSim.Tests.Plugins.Thermal;

public class BoilerTests
{
    // 0.1 kg/s takes 418.6 W for each kelvin.
    private const string InLine = """
        simulation: { duration: 1 h }
        components:
          mains:  { type: mains, temperature: 10 degC }
          pump:   { type: pump, flow: 0.1 kg/s }
          boiler: { type: boiler, rating: 12 kW, least_output: 4 kW, efficiency: 80 %, setpoint: 30 degC }
          drain:  { type: drain }
        circuits: [mains -> pump -> boiler -> drain]
        results:
          heat:   { value: = mean(boiler.heat), unit: W }
          fuel:   { value: = mean(boiler.fuel), unit: W }
          unmet:  { value: = mean(boiler.unmet), unit: W }
          firing: = mean(boiler.firing)
        """;

    [TestCase(30, "cycle", 1, 8372, 0, 1, "")]
    [TestCase(30, "stay-off", 1, 8372, 0, 1, "")]
    [TestCase(60, "cycle", 1, 12000, 8930, 1, "too small")]
    [TestCase(60, "cycle", 0.5, 6000, 4465, 0.5, "too small")]
    [TestCase(15, "cycle", 1, 2093, 0, 2093.0 / 4000, "")]
    [TestCase(15, "stay-off", 1, 0, 2093, 0, "least_output")]
    [TestCase(5, "cycle", 1, 0, 0, 0, "")]
    public void In_line_it_modulates_between_its_least_output_and_its_rating(
        int setpoint, string belowLeast, double running, double heat, double unmet, double firing, string warning)
    {
        var run = Decks.Run(
            InLine, $"boiler.setpoint={setpoint} degC", $"boiler.below_least={belowLeast}",
            FormattableString.Invariant($"pump.running={running}"));
        double[] found = [run["heat"], run["fuel"], run["unmet"], run["firing"]];
        Assert.That(found, Is.EqualTo([heat, heat / 0.8, unmet, firing]).Within(1e-6));
        Assert.That(run.Warnings, warning == "" ? Is.Empty : Has.One.Contains(warning));
    }

    [Test]
    public void At_full_fire_on_a_coil_it_charges_the_tank_in_the_time_of_its_rating_and_gives_no_warning()
    {
        var run = Decks.Run("""
            simulation: { duration: 3 h }
            components:
              tank:   { type: tank, volume: 300 l, nodes: 1, u: 0, initial_temperature: 10 degC, coils: { coil: { ua: 1000 W/K } } }
              stat:   { type: thermostat, sensor: = tank.temperature, setpoint: 50 degC }
              pump:   { type: pump, flow: 0.3 kg/s, running: = stat.on }
              boiler: { type: boiler, rating: 10 kW, efficiency: 0.9, setpoint: 85 degC }
            circuits: [tank.coil -> pump -> boiler -> tank.coil]
            results:
              fuel:   { value: = total(boiler.fuel), unit: J }
              firing: { value: = total(boiler.firing), unit: s }
            """);
        const double Heat = 300 * 4186 * 40;
        Assert.That(run["fuel"], Is.EqualTo(Heat / 0.9).Within(0.2).Percent);
        Assert.That(run["firing"], Is.EqualTo(Heat / 10e3).Within(0.2).Percent);
        Assert.That(run.Warnings, Is.Empty);
    }

    [TestCase("boiler.least_output=20 kW", "must not exceed rating")]
    [TestCase("boiler.efficiency==90", "Write 90 %")]
    public void Impossible_figures_are_refused(string change, string cause) =>
        Assert.That(Decks.Errors(InLine, change).Single().Message, Does.Contain(cause));
}
