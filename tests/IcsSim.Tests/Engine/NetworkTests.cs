using IcsSim.Engine;

namespace IcsSim.Tests.Engine;

/// <summary>Branched circuits of parts without mass, whose flows and temperatures follow by hand.</summary>
public class NetworkTests
{
    private const double Cp = 4186;

    private const string Parallel = """
        simulation: { duration: 2 h }
        components:
          mains: { type: mains, temperature: 10 degC }
          pump: { type: pump, flow: 0.1 kg/s }
          split: { type: diverter, shares: { east: 60 %, west: rest } }
          east: { type: heater, setpoint: 60 degC }
          west: { type: heater, setpoint: 30 degC }
          join: { type: tee }
          drain: { type: drain }
        circuits:
          - mains -> pump -> split
          - split.east -> east -> join
          - split.west -> west -> join
          - join -> drain
        results:
          east: = mean(east.flow)
          west: = mean(split.west.flow)
          mixed: = mean(join.outlet_temperature)
        """;

    private const string Recirculation = """
        simulation: { duration: 1 h }
        components:
          mains: { type: mains, temperature: 10 degC }
          feed: { type: tee }
          store: { type: heater, setpoint: 70 degC }
          valve: { type: mixing-valve, setpoint: 50 degC }
          rooms: { type: tee }
          taps: { type: draw, events: [{ at: "00:00", duration: 1 h, flow: 0.02 kg/s }] }
          pump: { type: pump, flow: 0.06 kg/s }
          ring: { type: pipe, ua: 30 W/K, ambient: 20 degC }
        circuits:
          - mains -> feed -> store -> valve.hot
          - feed -> valve.cold
          - valve -> rooms -> taps
          - rooms -> pump -> ring -> feed
        results:
          hot: = mean(valve.hot.flow)
          supplied: = mean(taps.inlet_temperature)
          heat: = mean(store.power)
        """;

    [TestCase("{ east: 60 %, west: rest }", 0.6)]
    [TestCase("{ east: rest, west: 0.25 }", 0.75)]
    [TestCase("{ east: 0.1, west: 90 % }", 0.1)]
    [TestCase("{ east: = time.hour < 0.5, west: rest }", 0.25)]
    public void A_diverter_divides_the_flow_and_a_tee_mixes_it_again(string shares, double east)
    {
        var result = Decks.Run(Parallel, $"split.shares={shares}");
        Assert.That(new[] { result["east"], result["west"], result["mixed"] }, Is.EqualTo(new[] { 0.1 * east, 0.1 * (1 - east), 30 + (30 * east) }).Within(1e-9));
        Assert.That(result["balance_residual"], Is.LessThan(1e-12));
    }

    [Test]
    public void A_recirculation_returns_through_the_mixing_valve()
    {
        var returned = 20 + (30 * Math.Exp(-30 / (0.06 * Cp)));
        var cold = ((0.02 * 10) + (0.06 * returned)) / 0.08;
        var result = Decks.Run(Recirculation);
        Assert.That(result["supplied"], Is.EqualTo(50).Within(1e-6));
        Assert.That(result["hot"], Is.EqualTo(0.08 * (50 - cold) / (70 - cold)).Within(1e-8));
        Assert.That(result["heat"], Is.EqualTo(Cp * ((0.02 * 40) + (0.06 * (50 - returned)))).Within(1e-3));
    }

    // The pump runs for 0.4 of the time. Each heater gives its 1 kW while the whole flow passes it.
    [TestCase("= on.on", 0.4, 0)]
    [TestCase("= not on.on", 0, 0.4)]
    [TestCase("= 0.25 * on.on", 0.1, 0.3)]
    [TestCase("25 %", 0.4, 0.4)]
    public void A_diverter_that_a_switch_works_sends_the_whole_flow_one_way_at_a_time(string share, double east, double west)
    {
        var result = Decks.Run(
            Parallel.Replace("  join:", "  on: { type: thermostat, sensor: 0 degC, setpoint: 50 degC, enabled: 0.4 }\n  join:")
                .Replace("mean(east.flow)", "mean(east.power)").Replace("mean(split.west.flow)", "mean(west.power)"),
            "pump.running== on.on", "east.max_power=1 kW", "west.max_power=1 kW", $"split.shares={{ east: {share}, west: rest }}");
        Assert.That(new[] { result["east"], result["west"] }, Is.EqualTo(new[] { 1000 * east, 1000 * west }).Within(1e-6));
    }

    // Both the tap's flow and the pump's follow the exchanger's outlet, and each of them moves that outlet.
    [Test]
    public void A_fresh_water_station_meets_its_control_law_and_its_demand([Values(5, 40)] int band)
    {
        var result = Decks.Run($$"""
            simulation: { duration: 1 d }
            components:
              mains: { type: mains, temperature: 10 degC }
              buffer: { type: tank, volume: 3 m3, initial_temperature: 70 degC }
              hx: { type: heat-exchanger, ua: 4000 W/K }
              pump: { type: pump, flow: 0.4 kg/s, speed: "= clamp((55 degC - hx.cold.outlet_temperature) / {{band}} K, 0.05, 1)" }
              taps: { type: draw, profile: eu-l }
            circuits: [buffer.load -> pump -> hx.hot -> buffer.load, mains -> hx.cold -> taps]
            results:
              load: = total(taps.power)
              miss: "= max(abs(pump.flow / (0.4 kg/s) - clamp((55 degC - hx.cold.outlet_temperature) / {{band}} K, 0.05, 1)))"
            """);

        // Profile L of Regulation (EU) 814/2013 takes 11.655 kWh a day.
        Assert.That(new[] { result["load"], result["miss"] }, Is.EqualTo(new[] { 11.655, 0 }).Within(1e-5));
    }

    // The return leaves the pipe at 45 degC, so the mean flow m obeys exp(-UA / m cp) = 25 K / 30 K.
    [Test]
    public void A_thermostat_holds_the_return_of_a_pipe_without_mass() => Assert.That(
        Decks.Run(Recirculation, "pump.running== ring.outlet_temperature < 45 degC")["heat"],
        Is.EqualTo((0.02 * Cp * 40) + (30 / Math.Log(30.0 / 25) * 5)).Within(0.2).Percent);

    [Test]
    public void A_mixing_valve_with_its_inlets_swapped_is_warned_of() => Assert.That(
        Decks.Run(Recirculation.Replace("valve.hot", "valve.x").Replace("valve.cold", "valve.hot").Replace("valve.x", "valve.cold")).Warnings.Single(),
        Does.Contain("not swapped"));

    [Test]
    public void A_mixing_valve_takes_all_from_a_hot_inlet_that_is_too_cold() =>
        Assert.That(Decks.Run(Recirculation, "store.setpoint=45")["hot"], Is.EqualTo(0.08).Within(1e-9));

    [Test]
    public void A_mixing_valve_holds_the_supply_of_a_closed_loop_with_a_bypass()
    {
        var result = Decks.Run("""
            simulation: { duration: 1 h }
            components:
              boiler: { type: heater, setpoint: 80 degC }
              valve: { type: mixing-valve, setpoint: 40 degC }
              pump: { type: pump, flow: 0.1 kg/s }
              floor: { type: pipe, ua: 200 W/K, ambient: 20 degC }
              back: { type: tee }
            circuits: [back -> boiler -> valve.hot -> pump -> floor -> back, back -> valve.cold]
            results: { heat: = mean(boiler.power) }
            """);
        Assert.That(result["heat"], Is.EqualTo(0.1 * Cp * 20 * (1 - Math.Exp(-200 / (0.1 * Cp)))).Within(1e-3));
    }

    [Test]
    public void Two_equal_tanks_in_parallel_act_as_one_of_twice_the_size([Values("1 min", "1 h")] string step)
    {
        const string Tank = "{ type: tank, volume: 150 l, nodes: 1, ua: 0, initial_temperature: 60 degC }";
        var yaml = Parallel.Replace("{ type: heater, setpoint: 60 degC }", Tank).Replace("{ type: heater, setpoint: 30 degC }", Tank)
            .Replace("east -> join", "east.load -> join").Replace("west -> join", "west.load -> join").Replace("east.flow", "east.load.flow");
        var volumes = 0.1 * 7200 / 300;
        Assert.That(
            Decks.Parse(yaml, "split.shares={ east: 50 %, west: rest }").WithStep(step).Run()["mixed"],
            Is.EqualTo(10 + (50 * (1 - Math.Exp(-volumes)) / volumes)).Within(1e-6));
    }

    [Test]
    public void Each_of_two_taps_is_booked_with_its_own_heat()
    {
        var lines = Decks.Run("""
            simulation: { duration: 1 h }
            components:
              mains: { type: mains, temperature: 10 degC }
              heater: { type: heater, setpoint: 40 degC }
              split: { type: tee }
              booster: { type: heater, setpoint: 70 degC }
              bath: { type: draw, events: [{ at: "00:00", duration: 1 h, flow: 100 kg/h }] }
              kitchen: { type: draw, events: [{ at: "00:10", duration: 30 min, flow: 40 kg/h }] }
            circuits: [mains -> heater -> split -> bath, split -> booster -> kitchen]
            """).Balance.Lines.Where(line => line.Kind == BalanceKind.Delivered);
        Assert.That(lines.OrderBy(line => line.Component).Select(line => line.Energy), Is.EqualTo(new[] { 100 * Cp * 30, 20 * Cp * 60 }).Within(1e-3));
    }

    [TestCase("type: diverter, shares: { east: 60 %, west: rest }", "type: tee", 13, "Nothing sets the flow in 'split -> east -> join' or in 'split -> west -> join'", "diverter")]
    [TestCase("east: { type: heater, setpoint: 60 degC }", "east: { type: pump, flow: 1 kg/s }", 13, "Both 'split.east' and 'east' would set the same flow, in 'split.east -> east -> join'", "Remove one")]
    [TestCase("west: { type: heater, setpoint: 30 degC }", "west: { type: pump, flow: 1 kg/s }", 14, "Too many flows are set around 'split'", "Remove one pump")]
    [TestCase("pump: { type: pump, flow: 0.1 kg/s }", "pump: { type: heater, setpoint: 9 degC }", 15, "Nothing sets the flow in 'join -> drain'", "Add a pump")]
    [TestCase("west -> join", "west", 14, "the water from 'split.west' has nowhere to go after 'west', a dead end", "End it with")]
    [TestCase("split.west -> west", "west", 14, "no water reaches 'west', a dead end", "Lead a line to it")]
    [TestCase("split.west -> west", "split -> west", 14, "Say by which outlet the water leaves 'split'", "split.west")]
    [TestCase("split.west -> west -> join", "join -> west -> split.west", 14, "'split.west' is an outlet", "Turn the arrows round")]
    [TestCase("west -> join", "west -> drain", 15, "'drain' is already in the circuit on line 14", "add a tee")]
    [TestCase("flow: 0.1 kg/s }", "flow: 0.1 kg/s, fluid: glycol }\n  glycol: { type: glycol }", 13, "fed with water from 'mains', but its pump names", "heat exchanger")]
    public void A_network_that_cannot_flow_gets_the_branch_the_line_and_a_remedy(string old, string wrong, int line, string cause, string remedy)
    {
        var yaml = Parallel.Replace(old, wrong);
        var error = Decks.Errors(yaml.Contains("diverter") ? yaml : yaml.Replace("split.east", "split").Replace("split.west", "split")).Single();
        Assert.That(error.Message, Does.Contain(cause).And.Contain(remedy));
        Assert.That(error.Location.Line, Is.EqualTo(line));
    }

    [TestCase("[a -> one -> b, a -> two -> b, a -> pipe -> b]", "has nowhere to go after 'b'")]
    [TestCase("[a -> one -> a, b -> two -> b, a -> pipe -> b]", "'a -> pipe -> b' is a dead end")]
    [TestCase("[a -> one -> b, b -> two -> b, a -> pipe -> b, a -> spare -> a]", "'a -> pipe -> b' would have to run backwards, to carry that of 'one'")]
    public void Arrows_that_no_flow_can_follow_are_refused(string circuits, string cause) =>
        Assert.That(Decks.Errors(Loop(circuits)).Select(error => error.Message), Has.Some.Contain(cause));

    [Test]
    public void Two_fluids_in_one_closed_circuit_are_refused() => Assert.That(
        Decks.Errors(Loop("[a -> one -> b, a -> two -> b, b -> pipe -> a]") + "\n  glycol: { type: glycol }", "one.fluid=glycol").Single().Message,
        Does.Contain("Two fluids would mix: 'one', in 'a -> one -> b'").And.Contain("'two' on line 3 holds water"));

    [Test]
    public void A_bypass_that_would_run_backwards_stops_the_run_with_its_line_and_the_time()
    {
        var deck = Decks.Parse(Loop("[a -> one -> b, b -> two -> a, b -> pipe -> a]"), "two.flow== if(time.hour < 5.5, 0.5 kg/s, 1.5 kg/s)");
        var error = Assert.Throws<InputException>(() => deck.Run()).Errors.Single();
        Assert.That(error.Message, Does.Contain("'b -> pipe -> a' would have to run backwards at 2001-01-01 05:30:00: the flow of 'two' exceeds that of 'one' by 1800 kg/h"));
        Assert.That(error.Location.Line, Is.EqualTo(3));
    }

    [TestCase("{ east: 60 %, west: 30 % }", "add up to 90 %")]
    [TestCase("{ east: rest, west: rest }", "'rest' for at most one")]
    [TestCase("{ east: 120 %, west: rest }", "split.shares.east must be from 0 to 1")]
    [TestCase("{ east: 60 %, west: 30 %, north: rest }", "'split.north' is in no circuit")]
    public void Shares_that_do_not_make_a_whole_are_refused(string shares, string cause) =>
        Assert.That(Assert.Throws<InputException>(() => Decks.Run(Parallel, $"split.shares={shares}")).Message, Does.Contain(cause));

    private static string Loop(string circuits) => $$"""
        simulation: { duration: 1 d }
        circuits: {{circuits}}
        components:
          a: { type: tee }
          b: { type: tee }
          one: { type: pump, flow: 1 kg/s }
          two: { type: pump, flow: 1 kg/s }
          pipe: { type: pipe, ua: 1 W/K, ambient: 20 degC }
          {{(circuits.Contains("spare") ? "spare: { type: pump, flow: 1 kg/s }" : "")}}
        """;
}
