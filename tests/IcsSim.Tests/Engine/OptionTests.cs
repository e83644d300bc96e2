using IcsSim.Engine;

namespace IcsSim.Tests.Engine;

public class OptionTests
{
    private const string Degrees = """
        parameters: { gap: 9 degF, room: 68 degF }
        simulation: { duration: 1 h }
        components:
          difference: { type: formula, unit: K, value: = gap }
          temperature: { type: formula, unit: degC, value: = room }
        results:
          kelvins: = mean(difference.value)
          celsius: = mean(temperature.value)
        """;

    private static Deck House(params string[] changes) => Deck.Load("pumped-dhw").With(changes);

    private static IEnumerable<string> Doubts(params string[] changes) => Decks.Simulator.Compile(House(changes)).Warnings.Except(Decks.Simulator.Compile(House()).Warnings);

    [TestCase("18", 10, -7.7778)]
    [TestCase("7 degC", 7, 7)]
    [TestCase("300 K", 300, 26.85)]
    public void Degrees_in_another_unit_are_a_difference_or_a_temperature_as_their_use_demands(string value, double kelvins, double celsius)
    {
        var result = Decks.Run(Degrees, $"gap={value}", $"room={value}");
        Assert.That(new[] { result["kelvins"], result["celsius"] }, Is.EqualTo(new[] { kelvins, celsius }).Within(1e-4));
    }

    [Test]
    public void A_bare_number_takes_the_decks_unit_and_not_that_of_an_earlier_option() =>
        Assert.That(Decks.Run(Degrees, "room=30 degC", "room=50")["celsius"], Is.EqualTo(10).Within(1e-9));

    [Test]
    public void The_summary_says_how_bare_numbers_were_read()
    {
        using var folder = new ScratchFolder();
        var run = CommandResult.Of("run", "pumped-dhw", "--set", "volume=200", "--set", "tank.relief_temperature=95", "--set", "simulation.duration=1d", "--out", folder.Root);
        Assert.That(run.Out, Does.Contain("With volume = 200 l").And.Contain("95 is read as 95 degC"));
    }

    [Test]
    public void A_fraction_given_for_a_percentage_is_queried()
    {
        Assert.That(Doubts("costs.discount_rate=0.04").Single(), Does.Contain("means 0.04 %. For 4 %, write 4."));
        Assert.That(Doubts("costs.discount_rate=4"), Is.Empty);
    }

    [Test]
    public void Cutting_one_use_loose_from_a_parameter_is_queried()
    {
        Assert.That(Doubts("collector.area=8").Single(), Does.Contain("set 'area' itself"));
        Assert.That(Doubts("area=8", "roof.tilt=20"), Is.Empty);
    }

    [Test]
    public void A_value_that_a_component_refuses_is_located_at_the_option_that_gave_it() =>
        Assert.That(Assert.Throws<InputException>(() => House("draw=eu-mm").Run()).Errors.Single().Location.File, Is.EqualTo("--set draw"));

    [Test]
    public void An_empty_value_removes_a_key() =>
        // Unscaled, profile L of Regulation (EU) 814/2013 takes 11.655 kWh a day.
        Assert.That(House("taps.daily=", "simulation.duration=2d").Run()["load"], Is.EqualTo(2 * 11.655).Within(1e-6));

    [Test]
    public void A_draw_file_of_rates_raises_no_doubt_and_its_scaling_is_noted()
    {
        using var folder = new ScratchFolder();
        var change = "draw=" + folder.Write("draws.csv", "time,flow [l/min]\n07:00,6\n07:10,0\n19:00,8\n19:15,0\n");
        Assert.That(Doubts(change), Is.Empty);
        Assert.That(House(change, "simulation.duration=1d").Run().Notes, Has.Some.Contains("scaled to 200 kg a day"));
    }

    [Test]
    public void An_element_added_to_a_bundled_deck_counts_as_auxiliary_heat([Values("pumped-dhw", "process-heat", "reference/pumped")] string name)
    {
        var result = Deck.Load(name).With(["tank.element={ power: 30 kW, setpoint: 90 degC }", "simulation.duration=10d"]).Run();
        var bought = result.Balance.Lines.Where(line => line is { Kind: BalanceKind.Gain, Component: "tank" or "heater" }).ToList();
        Assert.That(bought.Single(line => line.Component == "tank").Energy, Is.GreaterThan(0));
        Assert.That(result["auxiliary"], Is.EqualTo(bought.Sum(line => line.Energy) / 3.6e6).Within(1e-6));
    }

    [Test]
    public void A_flow_a_thousand_times_too_high_makes_nothing_colder_than_its_sources()
    {
        var series = House("pump.flow=160 kg/s", "collector.a5=0", "simulation.duration=20d", "mains.temperature=15").Series();
        Assert.That(series["tank.bottom_temperature"].Min(), Is.GreaterThanOrEqualTo(series["weather.air_temperature"].Min()));
        Assert.That(series["tank.temperature"].Average(), Is.InRange(15, 60));
    }
}
