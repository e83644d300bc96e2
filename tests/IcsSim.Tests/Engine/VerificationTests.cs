using IcsSim.Engine;

namespace IcsSim.Tests.Engine;

public class VerificationTests
{
    // After n Euler steps h of x' = -x / tau, x = (1 - h / tau)^n. The heater gives the ledger a throughput of 4.186 kW for 4 h.
    private const string Decay = """
        parameters: { tau: 4 h, store: 10 kWh }
        simulation: { duration: 4 h }
        components:
          decay:  { type: euler-decay, time_constant: = tau }
          mains:  { type: mains, temperature: 10 degC }
          pump:   { type: pump, flow: 0.1 kg/s }
          heater: { type: heater, setpoint: 20 degC }
          drain:  { type: drain }
        circuits: [mains -> pump -> heater -> drain]
        results:
          share:   = final(decay.left)
          energy:  { value: = share * store, unit: kWh }
          warmth:  { value: = 20 degC + share * 10 K, unit: degF }
          nothing: = share - share
          cost:    { value: = share * 100 EUR, unit: EUR }
        """;

    private static readonly Simulator Simulator = new(new SimulatorOptions { ComponentClasses = [typeof(EulerDecay)] });

    private static Verification Verify(Deck deck) => Verification.Run(Simulator, deck, Simulator.Run(deck));

    [Test]
    public void Change_is_the_difference_between_two_closed_forms_of_Eulers_method()
    {
        var (coarse, fine) = (Math.Pow(1 - (1 / 4.0), 4), Math.Pow(1 - (1 / 240.0), 240));

        var verification = Verify(Decks.Parse(Decay));

        var changes = verification.Changes.Take(4).ToList();
        var energy = changes[1];
        Assert.That(verification.FinerStep, Is.EqualTo(60));
        Assert.That(new[] { energy.Value.Value, energy.FinerValue.Value }, Is.EqualTo(new[] { 10 * coarse, 10 * fine }).Within(1e-9));
        Assert.That(changes.Select(each => each.Change / (fine - coarse)), Is.EqualTo(new[] { 1, 10, 18, 0 }).Within(1e-9));
        Assert.That(
            changes.Select(each => each.RelativeChange),
            Is.EqualTo(new[] { (fine / coarse) - 1, (fine / coarse) - 1, double.NaN, double.NaN }).Within(1e-9));
        Assert.That(verification.Warnings[0], Does.StartWith("share moves from 0.3164 to 0.3671 with steps 60 times shorter."));
    }

    // The share moves by 0.051 (16 %) at 4 h, by 0.0065 (0.8 %) at 16 h and by 0.0044 at 20 h. Of the throughput, 0.1 % is 17 Wh.
    [TestCase("4 h", "0.4 kWh", "share energy")]
    [TestCase("4 h", "0.3 kWh", "share")]
    [TestCase("16 h", "100 kWh", "share")]
    [TestCase("20 h", "100 kWh", "")]
    public void Only_a_result_that_moved_much_is_warned_of(string tau, string store, string warned) => Assert.That(
        string.Join(' ', Verify(Decks.Parse(Decay, $"tau={tau}", $"store={store}")).Warnings.Select(warning => warning.Split(' ')[0])),
        Is.EqualTo(warned));

    [Test]
    public void Result_that_only_one_run_defines_is_warned_of() => Assert.That(
        Verify(Decks.Parse($"{Decay}\n  root: = sqrt(share - 0.35)")).Warnings, Has.Some.StartWith("root moves from undefined"));

    [TestCase("90 s", 1.5, false)]
    [TestCase("20 s", 1, true)]
    [TestCase("2.5 s", 1.25, true)]
    public void Finer_step_divides_the_decks_and_is_never_under_a_second(string step, double finer, bool isLimited)
    {
        var verification = Verify(Decks.Parse(Decay).WithStep(step));

        Assert.That(verification.FinerStep, Is.EqualTo(finer));
        Assert.That(verification.Notes, isLimited ? Has.One.Contain("limit of 1 s") : Is.Empty);
    }

    [Test]
    public void Deck_near_the_limit_on_steps_is_not_refined()
    {
        // Ten years of 3 s are 105 million steps, so the result of a short run stands in for them.
        var deck = Decks.Parse(Decay).WithStep("3 s");

        var verification = Verification.Run(Simulator, deck.With("simulation.duration", "10 years"), Simulator.Run(deck));

        Assert.That(verification.Warnings.Single(), Does.Contain("not verified").And.Contain("200,000,000 steps"));
    }

    [TestCase("reference/ics", "1 s", "limit of 1 s")]
    [TestCase("lr-storage", "1 min", "hold for a step of 60 s only")]
    [TestCase("process-heat-published", "1 h", "takes no steps")]
    public void Deck_that_cannot_be_refined_says_why(string name, string step, string reason)
    {
        var verification = Verify(Deck.Load(name).WithStep(step).With("simulation.duration", "1 h"));

        Assert.That((verification.FinerStep, verification.Changes.Count), Is.EqualTo(((double?)null, 0)));
        Assert.That(verification.Warnings.Single(), Does.Contain("not verified").And.Contain(reason));
    }

    [Test]
    public void Failure_of_the_finer_run_alone_is_a_warning() => Assert.That(
        Verify(Decks.Parse(Decay, "pump.flow== (time.hour - 0.25) * 1 kg/s")).Warnings.Single(),
        Does.Contain("does not run in steps of 60 s").And.Contain("pump.flow"));

    [Test]
    public void Noise_of_a_sensor_is_no_numerical_error()
    {
        var verification = Verify(Decks.Parse("""
            simulation: { duration: 1 d }
            components: { meter: { type: sensor, signal: 0, noise: 1 } }
            results: { bias: = mean(meter.value), peak: = max(meter.value) }
            """));

        Assert.That(verification.Changes.Select(each => each.Change), Has.Exactly(3).Items.And.All.EqualTo(0).Within(1e-12));
        Assert.That(verification.Notes.Single(), Does.StartWith("meter: "));
    }

    [Component("euler-decay", "Decays from 1 by one explicit Euler step in each step.")]
    private sealed class EulerDecay : Component
    {
        private double left = 1;

        [Parameter("s", "The time in which it would fall to 1/e.")]
        public double TimeConstant { get; init; }

        [Output("", "What is left at the end of the step.")]
        public Output Left { get; } = new();

        public override void Evaluate(Step step) => Left.Value = left * (1 - (step.Duration / TimeConstant));

        public override void Commit(Step step) => left = Left.Value;
    }
}
