using IcsSim.Engine;

namespace IcsSim.Tests.Engine;

/// <summary>A store from outside the product, in a loop whose far side returns a fixed share of its inlet's distance from a goal.</summary>
public class StoreCircuitTests
{
    private const double Rate = 0.1 * 4186;
    private const double Capacity = 2e6;

    private static readonly Simulator WithVat = new(new SimulatorOptions { ComponentClasses = [typeof(Vat), typeof(FarSide)] });

    private static RunResult Run(double share, params string[] changes) => WithVat.Run(Decks.Parse(
        $$"""
        simulation: { duration: 10 h, step: 6 min }
        components:
          vat: { type: vat }
          pump: { type: pump, flow: 0.1 kg/s }
          far: { type: far-side, share: {{share}} }
        circuits: [vat -> pump -> far -> vat]
        results: { end: = final(vat.end) }
        """,
        changes));

    // By the trapezoidal rule, each step leaves (1 - z/2) / (1 + z/2) of the way to 80 degC.
    private static double End(double share) => 80 - (60 * Math.Pow((2 - (Rate * (1 - share) * 360 / Capacity)) / (2 + (Rate * (1 - share) * 360 / Capacity)), 100));

    [Test]
    public void A_store_gets_the_same_result_with_and_without_the_hints_of_the_first_release([Values(0.9, 0.5)] double share, [Values] bool hints) =>
        Assert.That(Run(share, $"vat.takes_up={hints}")["end"], Is.EqualTo(End(share)).Within(0.01));

    // The inlet falls by 60 K for each that the outlet rises, so substitution alone would swing ever wider.
    [Test]
    public void A_loop_that_substitution_would_flee_is_solved()
    {
        var z = Rate * 61 * 360 / Capacity;
        var result = Run(-60, "far.goal=21", "simulation.duration=0.1");
        Assert.That(result["end"], Is.EqualTo(21 - ((2 - z) / (2 + z))).Within(0.01));
        Assert.That(result["balance_residual"], Is.LessThan(1e-12));
    }

    [Component("far-side", "For tests.")]
    private sealed class FarSide : Component
    {
        [Parameter("What it leaves of the distance from its goal.")]
        public double Share { get; init; }

        [Parameter("degC", "Its goal.", Default = "80 degC")]
        public double Goal { get; init; }

        [Passage]
        public Passage Water { get; } = new() { IsSmooth = true };

        [Output("W", "Its heat.", Ledger = LedgerEntry.Gain)]
        public Output Power { get; } = new();

        public override void Evaluate(Step step)
        {
            Water.OutletTemperature = Goal + (Share * (Water.InletTemperature - Goal));
            Power.Value = Water.CapacityRate * (Water.OutletTemperature - Water.InletTemperature);
        }
    }

    /// <summary>A mixed store, by the trapezoidal rule.</summary>
    [Component("vat", "For tests.")]
    private sealed class Vat : Component
    {
        private double temperature = 20;

        [Parameter("Whether it names its inlet's capacity.", Default = "true")]
        public bool TakesUp { get; init; }

        [Passage]
        public Passage Water { get; } = new();

        [Output("degC", "At the step's end.", Settled = true)]
        public Output End { get; } = new();

        public override double StoredEnergy => Capacity * temperature;

        public override void Start(ComponentContext context) => Water.InletCapacity = TakesUp ? Capacity / 100 : 0;

        public override void Evaluate(Step step)
        {
            var half = Water.CapacityRate * step.Duration / (2 * Capacity);
            Water.OutletTemperature = (temperature + (half * Water.InletTemperatureAt(0))) / (1 + (half * (1 - Water.ReturnShare)));
        }

        public override void Settle(Step step) =>
            End.Value = temperature + (Water.CapacityRate * (Water.InletTemperature - Water.OutletTemperature) * step.Duration / Capacity);

        public override void Commit(Step step) => temperature = End.Value;
    }
}
