namespace IcsSim.Tests.Plugins.Thermal;

public class ControllerTests
{
    private const string Loop = """
        simulation: { duration: 2 h }
        components:
          sun: { type: measured-surface, tilt: 45 deg, air_temperature: 20 degC }
          collector: { type: flat-plate, area: 2 m2, eta0: 0.8, a1: 4 W/m2K }
          control: { type: differential-controller, hot: = collector.outlet_temperature, cold: = tank.bottom_temperature, turn_on: 10 K, turn_off: 2 K }
          pump: { type: pump, flow: 0.04 kg/s, rated_power: 40 W, running: = control.running }
          tank: { type: tank, volume: 1000 m3, nodes: 1, ua: 0, initial_temperature: 20 degC }
        circuits: [tank.solar -> pump -> collector -> tank.solar]
        results:
          duty: = mean(control.running)
          electricity: = mean(pump.power)
          rise: = mean(collector.outlet_temperature - tank.bottom_temperature)
          end: = final(tank.end_temperature)
        """;

    [Test]
    public void The_pump_runs_on_diffuse_light_alone() => Assert.That(Decks.Run(Loop, "sun.sky_diffuse=400")["duty"], Is.EqualTo(1));

    [Test]
    public void In_weak_sun_it_runs_for_the_part_of_the_step_that_holds_the_lower_threshold([Values("1 min", "1 h")] string step)
    {
        // Idle, the collector is 20 K warmer; at full flow only 0.96 K. A rise of 2 K = 20 K (1 - (1 - 8 W/K / (m cp))^(1/duty)) gives the duty.
        var duty = Math.Log(1 - (8 / (0.04 * 4186))) / Math.Log(0.9);
        var deck = Decks.Parse(Loop, "sun.beam=100").WithStep(step);
        var result = deck.Run();
        Assert.That(result["duty"], Is.EqualTo(duty).Within(0.005));
        Assert.That(result["electricity"], Is.EqualTo(40 * result["duty"]).Within(1e-9));
        Assert.That(result["balance_residual"], Is.LessThan(1e-6));
        Assert.That(deck.Run().Results, Is.EqualTo(result.Results));
    }

    [Test]
    public void In_weak_sun_a_pump_that_follows_the_flow_of_another_runs_all_the_time() => Assert.That(
        Decks.Run(
            Loop.Replace("  tank:", "  follower: { type: formula, value: = pump.flow > 0 }\n  tank:").Replace("mean(pump.power)", "mean(follower.value)"),
            "sun.beam=100")["electricity"],
        Is.EqualTo(1));

    // At full flow the return is 9 K above the floor, so it cools the top until the whole tank is nearly at the limit.
    [Test]
    public void A_high_limit_without_a_band_still_charges_the_whole_tank([Values("1 min", "1 h")] string step) => Assert.That(
        Decks.Parse(
            Loop, "sun.beam=1000", "tank.volume=0.1", "tank.nodes=10", "tank.ua=2", "simulation.duration=48", "control.high_limit=60", "control.limit_band=0",
            "control.limit_sensor== tank.top_temperature").WithStep(step).Run()["end"],
        Is.InRange(52, 60));

    [Test]
    public void A_controller_that_follows_another_sees_its_revised_output()
    {
        // The follower comes first by name, and the first loop's pump hangs on it in turn.
        var result = Decks.Run(
            Loop.Replace("  pump:", "  a: { type: differential-controller, hot: 90 degC, cold: 20 degC, enabled: = control.running }\n  pump:")
                .Replace("running: = control.running", "running: = a.running"),
            "sun.beam=800");
        Assert.That(result["electricity"], Is.EqualTo(40));
    }

    [Test]
    public void A_controller_that_its_own_running_disables_is_warned_of() =>
        Assert.That(Decks.Run(Loop, "sun.beam=800", "control.enabled== pump.flow == 0").Warnings, Has.Some.Contain("switches on and off without end"));

    [Test]
    public void Inside_the_dead_band_it_keeps_its_state()
    {
        var running = Decks.Parse("""
            simulation: { duration: 6 h }
            components:
              control:
                type: differential-controller
                hot: = 20 degC + 1 K * if(time.hour < 1, 5, if(time.hour < 2, 11, if(time.hour < 4, 5, if(time.hour < 5, 1, 5))))
                cold: 20 degC
                turn_on: 10 K
                turn_off: 2 K
            """).Series()["control.running"];
        Assert.That(running, Is.EqualTo(new[] { 0, 1, 1, 1, 0, 0 }));
    }

    [Test]
    public void The_high_limit_stops_the_charging([Values("1 min", "1 h")] string step) => Assert.That(
        Decks.Parse(Loop, "sun.beam=1000", "tank.volume=0.1", "simulation.duration=12", "control.high_limit=60").WithStep(step).Run()["end"],
        Is.EqualTo(60).Within(0.5));

    // The top of a stratified tank can stay level for most of an hour and then rise at once, which the hour's mean hardly shows.
    [Test]
    public void The_high_limit_catches_a_sudden_rise_at_the_top([Values("1 min", "1 h")] string step)
    {
        var deck = Decks.Parse("""
            simulation: { start: 11-01, duration: 40 d }
            components:
              weather: { type: weather, file: athens }
              roof: { type: surface, tilt: 40 deg }
              collector: { type: flat-plate, area: 4 m2, eta0: 0.75, a1: 2.8 W/m2K }
              control:
                type: differential-controller
                hot: = collector.outlet_temperature
                cold: = tank.bottom_temperature
                turn_on: 4 K
                turn_off: 1 K
                high_limit: 65 degC
                limit_sensor: = tank.top_temperature
              pump: { type: pump, flow: 0.015 kg/s, running: = control.running }
              tank: { type: tank, volume: 95 l, nodes: 16, ports: { solar: { inlet: 0.7, outlet: 0 } } }
              mains: { type: mains, temperature: 12 degC }
              valve: { type: tempering-valve, setpoint: 45 degC }
              taps: { type: draw, profile: afternoon, daily: 780 l }
            circuits: [tank.solar -> pump -> collector -> tank.solar, mains -> tank.load -> valve -> taps]
            results: { top: = max(tank.top_temperature) }
            """);
        Assert.That(deck.WithStep(step).Run()["top"], Is.InRange(64.5, 67));
    }

    [Test]
    public void A_dead_band_the_wrong_way_round_is_refused() =>
        Assert.That(Decks.Errors(Loop, "control.turn_off=12").Single().Message, Does.Contain("must not exceed turn_on"));
}
