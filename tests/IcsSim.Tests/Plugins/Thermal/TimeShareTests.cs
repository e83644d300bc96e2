namespace IcsSim.Tests.Plugins.Thermal;

/// <summary>A pump that runs for a share of the time runs at its full flow; one that runs slowly does not.</summary>
public class TimeShareTests
{
    private static string Bench(string part, string passage = "part") => $$"""
        simulation: { duration: 1 h }
        components:
          sun: { type: measured-surface, tilt: 45 deg, beam: 800 W/m2, air_temperature: 20 degC }
          mains: { type: mains, temperature: 40 degC }
          pump: { type: pump, flow: 0.04 kg/s, rated_power: 80 W }
          split: { type: diverter, shares: { on: 50 %, past: rest } }
          part: { {{part}} }
          join: { type: tee }
          drain: { type: drain }
          well: { type: mains, temperature: 10 degC }
          other: { type: pump, flow: 0.03 kg/s }
          sink: { type: drain }
        circuits:
          - mains -> pump -> split.on -> {{passage}} -> join -> drain
          - split.past -> join
          - well -> other -> {{(passage == "part.hot" ? "part.cold -> " : "")}}sink
        results:
          heat: = mean({{passage}}.heat)
          electricity: = mean(pump.power)
        """;

    [TestCase("type: flat-plate, area: 2 m2, eta0: 0.8, a1: 4 W/m2K", "part")]
    [TestCase("type: pipe, ua: 50 W/K, ambient: 10 degC", "part")]
    [TestCase("type: heater, setpoint: 90 degC, max_power: 1 kW", "part")]
    [TestCase("type: heat-exchanger, ua: 100 W/K", "part.hot")]
    [TestCase("type: tank, volume: 1e6 m3, u: 0, coils: { coil: { ua: 100 W/K } }", "part.coil")]
    public void A_quarter_of_the_time_gives_a_quarter_of_the_heat(string part, string passage)
    {
        var always = Decks.Run(Bench(part, passage))["heat"];
        Assert.That(Math.Abs(always), Is.GreaterThan(500));
        Assert.That(Decks.Run(Bench(part, passage), "pump.running=0.25")["heat"], Is.EqualTo(always / 4).Within(1e-3));
    }

    [Test]
    public void A_quarter_of_the_speed_gives_a_quarter_of_the_flow_for_a_sixty_fourth_of_the_electricity()
    {
        var result = Decks.Run(Bench("type: pipe, ua: 50 W/K, ambient: 10 degC"), "pump.speed=0.25");
        Assert.That(result["heat"], Is.EqualTo(-0.005 * 4186 * 30 * (1 - Math.Exp(-50 / (0.005 * 4186)))).Within(1e-9));
        Assert.That(result["electricity"], Is.EqualTo(80.0 / 64).Within(1e-12));
    }
}
