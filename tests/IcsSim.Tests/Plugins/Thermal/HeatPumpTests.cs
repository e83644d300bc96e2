using IcsSim.Engine;
using IcsSim.Testing;

namespace IcsSim.Tests.Plugins.Thermal;

public class HeatPumpTests
{
    // Power is 1000 + 10 (water - 10) - 5 air, and COP is 4 - 0.04 (water - 10) + 0.05 air.
    private const string Map = """
        [{ air: 0 degC, water: 10 degC, cop: 4, power: 1 kW }, { air: 20 degC, water: 60 degC, cop: 3, heat: 4.2 kW },
               { air: 0 degC, water: 60 degC, cop: 2, power: 1.5 kW }, { air: 20 degC, water: 10 degC, cop: 5, power: 900 W }]
        """;

    // It gives 1500 W, whatever the water.
    private const string Level = """
        [{ air: 20 degC, water: 10 degC, cop: 3, power: 500 W }, { air: 20 degC, water: 60 degC, cop: 3, power: 500 W }]
        """;

    private const double Capacity = 200 * 4186;

    [TestCase(10, 20)]
    [TestCase(30, 5)]
    public void A_single_pass_unit_delivers_its_set_point_at_the_flow_that_its_map_allows(double air, double inlet)
    {
        var run = Decks.Run(External(Map), $"unit.air={air} degC", $"mains.temperature={inlet} degC");
        var (power, cop) = (1000 + (10 * (inlet - 10)) - (5 * air), 4 - (0.04 * (inlet - 10)) + (0.05 * air));
        double[] found = [run["power"], run["cop"], run["outlet"], run["flow"]];
        Assert.That(found, Is.EqualTo([power, cop, 60, power * cop / (4186 * (60 - inlet))]).Within(1e-6));
    }

    [Test]
    public void A_multi_pass_unit_rated_on_its_outlet_meets_its_test_point()
    {
        // 3 kW at A0/W60 warm this flow by 5 K.
        var run = Decks.Run(
            External(Map), "unit.air=0 degC", "mains.temperature=55 degC", "unit.setpoint=70 degC", "unit.rated_on=outlet",
            "unit.multi_pass_flow==3000 kg/s / 4186 / 5");
        double[] found = [run["power"], run["cop"], run["outlet"]];
        Assert.That(found, Is.EqualTo([1500, 2, 60]).Within(1e-3));
    }

    [Test]
    public void A_multi_pass_unit_turns_down_at_its_highest_outlet()
    {
        var run = Decks.Run(External(Level), "unit.air=20 degC", "mains.temperature=59 degC", "unit.multi_pass_flow=0.1 kg/s");
        Assert.That(run["power"], Is.EqualTo(418.6 / 3).Within(1e-6));
    }

    // The curve of Staffell et al. gives 4.642 at a lift of 20 K, 3.747 at 30 K and 2.978 at 40 K.
    [TestCase(10, 40, 3)]
    [TestCase(0, 40, 3 * 2.978 / 3.747)]
    [TestCase(10, 30, 3 * 4.642 / 3.747)]
    public void One_test_point_keeps_its_power_and_scales_its_COP_by_the_lift(double air, double water, double cop)
    {
        var run = Decks.Run(
            External("{ air: 10 degC, water: 40 degC, cop: 3, power: 600 W }"), $"unit.air={air} degC", $"mains.temperature={water} degC");
        double[] found = [run["power"], run["cop"]];
        Assert.That(found, Is.EqualTo([600, cop]).Within(1e-6));
    }

    // From W35 to W55 the row of A7 keeps 4.8 / 5.2 of its heat, and so must the lone points. Warmer air gives no less than A7.
    [TestCase(-7, 4.5 * 4.8 / 5.2, 4.5 * 4.8 / 5.2)]
    [TestCase(2, 4.8 * 4.8 / 5.2, 4.8 * 4.8 / 5.2)]
    [TestCase(12, 4.8, 6)]
    [TestCase(30, 4.8, 8)]
    public void A_datasheet_with_one_point_for_hot_water_gives_a_sound_capacity(double air, double least, double most)
    {
        var run = Decks.Run(
            External("[{ air: -7 degC, water: 35 degC, cop: 2.8, heat: 4.5 kW }, { air: 2 degC, water: 35 degC, cop: 3.7, heat: 4.8 kW }, "
                + "{ air: 7 degC, water: 35 degC, cop: 4.8, heat: 5.2 kW }, { air: 7 degC, water: 55 degC, cop: 2.8, heat: 4.8 kW }]"),
            $"unit.air={air} degC", "unit.setpoint=55 degC", "unit.rated_on=outlet");
        Assert.That(run["power"] * run["cop"] / 1e3, Is.InRange(least - 1e-6, most + 1e-6));
    }

    [Test]
    public void A_COP_above_Carnots_is_refused() => Assert.That(
        Decks.Errors(External("{ air: 7 degC, water: 55 degC, cop: 9.2, heat: 5 kW }")).Single().Message, Does.Contain("limit is 6.8"));

    [Test]
    public void A_unit_that_is_called_in_vain_is_warned_of() =>
        Assert.That(Decks.Run(External(Map), "mains.temperature=59.5 degC").Warnings, Has.Some.Contains("never be satisfied"));

    [Test]
    public void A_map_that_does_not_cover_the_weather_is_named()
    {
        Assert.That(Decks.Run(External(Map)).Warnings, Is.Empty);
        Assert.That(
            Decks.Run(External(Map), "unit.air=-12 degC").Warnings.Single(),
            Does.Contain("map does not cover the air for 1 h").And.Contain("0 to 20 degC").And.Contain("-12 degC").And.Contain("min_air"));
    }

    [Test]
    public void During_a_call_the_lock_out_begins_below_its_limit_and_ends_above_it()
    {
        // The air falls from 10 to 0 degC in 10 h and rises again. It passes 4.5 degC at 5.5 h, and 6.5 degC at 16.5 h.
        var run = Decks.Run(
            External($"{Map}, min_air: 5.5 degC"), "simulation.duration=20 h", "unit.air==0 degC + abs(time.elapsed - 10 h) * 1 K/h");
        Assert.That(run["locked"], Is.EqualTo(11).Within(0.06));
        Assert.That(run["running"], Is.EqualTo(9).Within(0.06));
    }

    [Test]
    public void A_wrapped_condenser_takes_the_electricity_of_the_closed_form()
    {
        // In air at 0 degC, the integral of C dT / (4 - 0.04 (T - 10)) from 10 to 50 degC.
        var run = Decks.Run(Wrapped(Map), "tank.nodes=1", "tank.ambient=0 degC");
        Assert.That(run["compressor"], Is.EqualTo(Capacity / 0.04 * Math.Log(4 / 2.4)).Within(0.2).Percent);
    }

    [Test]
    public void A_condenser_halfway_up_leaves_the_water_below_it_cold()
    {
        var run = Decks.Run(Wrapped(Level, "condenser: { height: 0.5, top: 0.8 }"));
        Assert.That(run["compressor"], Is.EqualTo(Capacity / 2 * 40 / 3).Within(0.2).Percent);
        Assert.That(run["bottom"], Is.EqualTo(10).Within(1e-6));
    }

    // The element has 3000 W, and cuts out after 20 of the 40 K.
    [TestCase("heat-pump", 0)]
    [TestCase("elements", 20)]
    [TestCase("none", 20 * 3000 / 4500.0)]
    public void Priority_decides_how_much_the_element_heats(string priority, double kelvins)
    {
        var run = Decks.Run(Wrapped(Level, $"priority: {priority}", "element: { power: 3 kW, setpoint: 30 degC }"), "tank.nodes=1");
        double[] found = [run["elements"] / Capacity, 3 * run["compressor"] / Capacity];
        Assert.That(found, Is.EqualTo([kelvins, 40 - kelvins]).Within(0.05));
    }

    [Test]
    public void During_a_lock_out_the_backup_heats_the_water_above_it()
    {
        var run = Decks.Run(Wrapped($"{Level}, max_air: 15 degC", "backup: { power: 2 kW, height: 0.3 }"));
        double[] found = [run["elements"] / Capacity, run["compressor"]];
        Assert.That(found, Is.EqualTo([0.7 * 40, 0]).Within(0.05));
        Assert.That(run.Warnings, Is.Empty);
    }

    [Test]
    public void A_lock_out_with_nothing_to_stand_in_is_a_warning() =>
        Assert.That(Decks.Run(Wrapped($"{Level}, max_air: 15 degC")).Warnings.Single(), Does.Contain("For 12 h").And.Contain("locked out"));

    [Test]
    public void A_thermostat_with_a_stop_sensor_is_on_from_the_call_of_one_sensor_until_the_other_is_warm()
    {
        // The first falls below 45 degC at 2.25 h and is warm again at 3.75 h. The second reaches 50 degC at 7.5 h.
        var run = Decks.Run("""
            simulation: { duration: 12 h }
            components:
              stat:
                type: thermostat
                sensor: = 42 degC + abs(time.elapsed - 3 h) * 4 K/h
                stop_sensor: = 20 degC + time.elapsed * 4 K/h
                setpoint: 50 degC
            results: { on: { value: = total(stat.on), unit: h } }
            """);
        Assert.That(run["on"], Is.EqualTo(5.25).Within(0.02));
    }

    [Test]
    public void A_tank_with_a_heat_pump_keeps_the_contract()
    {
        var deck = Deck.Load("reference/heat-pump").With(["air=10 degC", "mains=10 degC", "draw=uef-high", "simulation.duration=2 d"]);
        Assert.DoesNotThrow(new ComponentCheck(Decks.Simulator, deck, "tank") { PointValues = ["end_temperature"] }.All);
    }

    [TestCase("[]", "", "needs a test point")]
    [TestCase("{ air: 7 degC, water: 55 degC, cop: 3 }", "", "either 'power'")]
    [TestCase("[&a { air: 7 degC, water: 55 degC, cop: 3, heat: 2 kW }, *a]", "", "Two test points")]
    [TestCase(Level + ", min_air: 40 degC, max_air: 5 degC", "", "must lie below max_air")]
    [TestCase(Level, "condenser: { height: 0.5, top: 0.2 }", "Swap them")]
    public void A_heat_pump_that_cannot_work_is_refused(string compressor, string more, string cause) =>
        Assert.That(Decks.Errors(Wrapped(compressor, more)).Single().Message, Does.Contain(cause));

    private static string External(string performance) => $$"""
        simulation: { duration: 1 h }
        components:
          mains: { type: mains, temperature: 20 degC }
          drain: { type: drain }
          unit:
            type: heat-pump
            air: 10 degC
            setpoint: 60 degC
            call: 1
            rated_on: inlet
            compressor: { performance: {{performance}} }
        circuits: [mains -> unit -> drain]
        results:
          power:   { value: = mean(unit.power), unit: W }
          cop:     = total(unit.heat) / total(unit.power)
          outlet:  = mean(unit.outlet_temperature)
          flow:    { value: = mean(unit.flow), unit: kg/s }
          locked:  { value: = total(unit.locked_out), unit: h }
          running: { value: = total(unit.running), unit: h }
        """;

    private static string Wrapped(string performance, string ofHeatPump = "", string ofTank = "") => $$"""
        simulation: { duration: 12 h }
        components:
          tank:
            type: tank
            volume: 200 l
            u: 0
            conductivity: 0
            initial_temperature: 10 degC
            {{ofTank}}
            heat_pump:
              setpoint: 50 degC
              sensors: { height: 0.6, dead_band: 5 K }
              {{ofHeatPump}}
              compressor: { performance: {{performance}} }
        results:
          compressor: { value: = total(tank.heat_pump_power), unit: J }
          elements:   { value: = total(tank.element_power), unit: J }
          bottom:     = final(tank.bottom_temperature)
        """;
}
