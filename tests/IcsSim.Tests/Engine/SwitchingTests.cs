using IcsSim.Engine;

namespace IcsSim.Tests.Engine;

public class SwitchingTests
{
    private const double Cp = 4186;

    // A mixed tank of 100 kg that cools from 60 degC towards 20 degC, and that a flow of hot water can warm.
    private const string Cooling = """
        simulation: { duration: 10 h }
        components:
          mains: { type: mains, temperature: 80 degC }
          pump: { type: pump, flow: 0.02 kg/s, running: 0 }
          tank: { type: tank, volume: 100 l, nodes: 1, ua: 20 W/K, initial_temperature: 60 degC }
          drain: { type: drain }
          probe: { type: formula, value: 0 }
        circuits: [mains -> pump -> tank.load -> drain]
        results:
          seconds: { value: = total(probe.value), unit: s }
          flow: = final(pump.flow)
          end: = final(tank.end_temperature)
        """;

    private const double TimeConstant = 100 * Cp / 20;

    private static readonly string[] Steps = ["1 min", "7 min", "1 h"];

    // A switch is thrown within 0.03 K of its threshold, which takes this tank 31 s.
    [Test]
    public void A_comparison_that_drives_an_input_switches_when_it_crosses([ValueSource(nameof(Steps))] string step) => Assert.That(
        Decks.Parse(Cooling, "probe.value== tank.temperature > 40 degC").WithStep(step).Run()["seconds"],
        Is.EqualTo(TimeConstant * Math.Log(2)).Within(32));

    [Test]
    public void A_comparison_of_powers_does_so_too([ValueSource(nameof(Steps))] string step) => Assert.That(
        Decks.Parse(Cooling, "probe.value== tank.loss >= 400 W").WithStep(step).Run()["seconds"],
        Is.EqualTo(TimeConstant * Math.Log(2)).Within(32));

    [TestCase("time.hour >= 7 and time.hour < 7.25", 900)]
    [TestCase("mod(time.elapsed, 20 min) < 90 s", 30 * 90)]
    [TestCase("floor(time.hour * 6) == 4", 600)]
    [TestCase("sin(time.elapsed / 1 h * 36 deg) > 0.5", 12_000)]
    [TestCase("abs(time.hour - 2.4) < 0.05", 360)]
    [TestCase("not (time.elapsed > 100.5 s)", 100.5)]
    public void A_threshold_on_the_clock_is_met_exactly_in_inputs_and_in_results(string condition, double seconds)
    {
        Assert.That(Decks.Run(Cooling, $"probe.value== {condition}")["seconds"], Is.EqualTo(seconds).Within(0.01));
        Assert.That(Decks.Run(Cooling.Replace("= total(probe.value)", $"\"= total({condition})\""))["seconds"], Is.EqualTo(seconds).Within(0.01));
    }

    [Test]
    public void A_threshold_on_the_clock_costs_one_step_and_no_trial()
    {
        var work = Decks.Run("simulation: { duration: 1 d }\ncomponents: { a: { type: formula, value: = time.hour > 5 and time.hour < 5.5 } }").Work;
        Assert.That((work.Steps, work.Trials), Is.EqualTo((25, 25)));
    }

    // Held at 50 degC, the tank loses 600 W, which a flow of 80 degC must bring.
    [Test]
    public void A_comparison_that_would_switch_without_end_slides([ValueSource(nameof(Steps))] string step)
    {
        var result = Decks.Parse(Cooling, "pump.running== tank.temperature < 50 degC").WithStep(step).Run();
        Assert.That(result["end"], Is.EqualTo(50).Within(0.1));
        Assert.That(result.Balance.Lines.Single(line => line.Kind == BalanceKind.Loss && line.Item == "loss").Energy,
            Is.EqualTo((100 * Cp * 10) + (600 * (36_000 - (TimeConstant * Math.Log(4.0 / 3))))).Within(0.1).Percent);
        Assert.That(result.Warnings, Is.Empty);
    }

    [Test]
    public void A_thermostat_cycles_through_its_dead_band([ValueSource(nameof(Steps))] string step)
    {
        // It cools to 45 degC, is warmed to 55 degC on its way to the balance of flow and loss, and does so twice more before the end.
        var conductance = (0.02 * Cp) + 20;
        var balance = ((0.02 * Cp * 80) + (20 * 20)) / conductance;
        var warming = 100 * Cp / conductance * Math.Log((balance - 45) / (balance - 55));
        var yaml = Cooling.Replace("  probe:", "  stat: { type: thermostat, sensor: = tank.temperature, setpoint: 55 degC, dead_band: 10 K }\n  probe:");
        Assert.That(
            Decks.Parse(yaml, "pump.running== stat.on", "probe.value== stat.on").WithStep(step).Run()["seconds"],
            Is.EqualTo(3 * warming).Within(0.5).Percent);
    }

    [Test]
    public void A_cooling_thermostat_is_on_until_its_sensor_has_fallen_to_the_set_point() => Assert.That(
        Decks.Run(
            Cooling.Replace("  probe:", "  stat: { type: thermostat, mode: cooling, sensor: = tank.temperature, setpoint: 40 degC }\n  probe:"),
            "probe.value== stat.on")["seconds"],
        Is.EqualTo(TimeConstant * Math.Log(2)).Within(32));

    [TestCase("share.value and 1 > 0", 0.25)]
    [TestCase("not share.value", 0.75)]
    [TestCase("share.value or time.hour < 5", 0.625)]
    [TestCase("if(share.value, 1, 0.2)", 0.4)]
    [TestCase("stat.on > 0", 0.25)]
    [TestCase("1 != stat.on", 0.75)]
    [TestCase("if(tank.loss / 10 kW, 1, 0)", 1)]
    public void A_share_of_the_time_stays_one_in_a_condition(string expression, double mean) => Assert.That(
        Decks.Run(Cooling.Replace("  probe:", """
              stat: { type: thermostat, sensor: 0 degC, setpoint: 50 degC, enabled: 0.25 }
              share: { type: formula, value: = stat.on }
              probe:
            """), $"probe.value== {expression}")["seconds"],
        Is.EqualTo(mean * 36_000).Within(1e-6));

    [TestCase("if(tank.temperature > 40 degC, sqrt((tank.temperature - 40 degC) / 1 K), 0) * 1e-9 kg/s")]
    [TestCase("if(tank.temperature > 40 degC, (tank.temperature - 40 degC) / 1 K, 0) * 1e-6 kg/s")]
    public void A_branch_is_not_taken_past_the_condition_that_guards_it(string flow) =>
        Assert.That(Decks.Run(Cooling, "pump.running=1", $"pump.flow== {flow}")["flow"], Is.Zero);

    [Test]
    public void An_undefined_comparison_stops_the_run_unless_it_is_guarded()
    {
        Assert.That(
            Assert.Throws<SimulationException>(() => Decks.Run(Cooling, "probe.value== pump.flow / pump.flow > 0.5")).Message,
            Does.Contain("probe.value is NaN"));
        Assert.That(Decks.Run(Cooling, "probe.value== if(pump.flow > 0, pump.flow / pump.flow > 0.5, 1)")["seconds"], Is.EqualTo(36_000));
    }

    [Test]
    public void A_switch_that_each_state_throws_at_once_is_warned_of() => Assert.That(
        Decks.Run(Cooling, "pump.running== pump.flow == 0").Warnings.Single(),
        Does.Contain("a comparison in pump.running switches on and off without end"));

    [Test]
    public void A_controller_of_the_first_contract_still_decides_by_trial()
    {
        using var simulator = new Simulator(new SimulatorOptions { ComponentClasses = [typeof(Bisector)] });
        var yaml = Cooling.Replace("  probe:", "  control: { type: bisector, sensor: = tank.temperature }\n  probe:");
        var result = simulator.Run(Decks.Parse(yaml, "pump.running== control.share", "tank.initial_temperature=50"));
        Assert.That(result["flow"], Is.EqualTo(600 / (30 * Cp)).Within(0.1).Percent);
    }

    [Test]
    public void A_plugins_own_type_keeps_a_name_that_a_later_release_also_uses()
    {
        using var simulator = new Simulator(new SimulatorOptions { ComponentClasses = [typeof(OwnTimer)] });
        Assert.That(simulator.Run(Decks.Parse("components: { t: { type: timer } }\nresults: { x: = mean(t.answer) }"))["x"], Is.EqualTo(7));
    }

    [Component("bisector", "Finds the share at which its sensor's mean is 50 degC.")]
    private sealed class Bisector : Controller
    {
        private double stride;

        [Input("degC", "What it watches.")]
        public Input Sensor { get; } = new();

        [Output("", "Its answer.")]
        public Output Share { get; } = new();

        public override void Propose(Step step) => Share.Value = stride = 0.5;

        public override bool Revise(Step step)
        {
            stride /= 2;
            Share.Value += stride < 1e-8 ? 0 : Sensor.Value < 50 ? stride : -stride;
            return stride >= 1e-8;
        }
    }

    [Component("timer", "For tests.")]
    private sealed class OwnTimer : Component
    {
        [Output("", "Always 7.")]
        public Output Answer { get; } = new();

        public override void Evaluate(Step step) => Answer.Value = 7;
    }
}
