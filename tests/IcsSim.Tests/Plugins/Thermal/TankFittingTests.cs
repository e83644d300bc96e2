namespace IcsSim.Tests.Plugins.Thermal;

public class TankFittingTests
{
    private const double Cp = 4186;

    private const string Layered = """
        simulation: { duration: 10 min }
        components:
          mains: { type: mains, temperature: 40 degC }
          pump: { type: pump, flow: 0 kg/h }
          tank:
            type: tank
            volume: 400 l
            nodes: 4
            ua: 0
            conductivity: 0
            initial_temperature: [60 degC, 50 degC, 30 degC, 20 degC]
            ports: { solar: { inlet: 1, outlet: 0, stratifier: true } }
            sensors: { second: 0.6, third: 0.4 }
          drain: { type: drain }
        circuits: [mains -> pump -> tank.solar -> drain]
        results:
          top: = mean(tank.top_temperature)
          second: = mean(tank.second)
          third: = mean(tank.third)
          bottom: = mean(tank.bottom_temperature)
          both: { value: = total(tank.element_power), unit: J }
          lower: { value: = total(tank.second_element_power), unit: J }
        """;

    private static double[] Layers(params string[] changes) =>
        [.. Decks.Run(Layered, changes).Results.Values.Take(4).Select(result => result.Value)];

    [TestCase("[60 degC, 50 degC, 30 degC, 20 degC]", new double[] { 60, 50, 30, 20 })]
    [TestCase("[55 degC, 15 degC]", new double[] { 55, 55, 15, 15 })]
    [TestCase("35 degC", new double[] { 35, 35, 35, 35 })]
    public void Initial_temperatures_run_from_the_top_down(string given, double[] layers) =>
        Assert.That(Layers($"tank.initial_temperature={given}"), Is.EqualTo(layers).Within(1e-9));

    [Test]
    public void Initial_temperatures_that_do_not_fit_are_refused_and_inverted_ones_warned_of()
    {
        Assert.That(Decks.Errors(Layered, "tank.nodes=10").Single().Message, Does.Contain("4 initial temperatures do not fit 10 layers"));
        Assert.That(Decks.Run(Layered, "tank.initial_temperature=[15 degC, 55 degC]").Warnings.Single(), Does.Contain("from the top down"));
    }

    // The third layer is flushed once, as a mixed tank of its own.
    [Test]
    public void A_stratifier_lets_water_in_below_the_layers_that_are_warmer() =>
        Assert.That(Layers("pump.flow=600 kg/h")[..3], Is.EqualTo(new[] { 60, 50, 40 - (10 * (1 - Math.Exp(-1))) }).Within(1e-6));

    [Test]
    public void Two_elements_each_heat_the_water_above_them_to_their_own_set_point()
    {
        var result = Decks.Run(
            Layered, "simulation.duration=8 h", "tank.initial_temperature=20 degC",
            "tank.element={ power: 3 kW, height: 0.8, setpoint: 70 degC }", "tank.second_element={ power: 2 kW, height: 0.3, setpoint: 45 degC }");
        Assert.That(result["lower"], Is.EqualTo(200 * Cp * 25).Within(0.02).Percent);
        Assert.That(result["both"] - result["lower"], Is.EqualTo(100 * Cp * 50).Within(0.02).Percent);
    }

    // The upper one takes 6977 s to warm its layer by 50 K.
    [Test]
    public void With_an_interlock_the_lower_element_waits_for_the_upper() => Assert.That(
        Decks.Run(
            Layered, "simulation.duration=3 h", "tank.initial_temperature=20 degC", "tank.interlock=true",
            "tank.element={ power: 3 kW, height: 0.8, setpoint: 70 degC }", "tank.second_element={ power: 2 kW, height: 0.3, setpoint: 45 degC }")["lower"],
        Is.EqualTo(2000 * (10_800 - (100 * Cp * 50 / 3000))).Within(0.02).Percent);
}
