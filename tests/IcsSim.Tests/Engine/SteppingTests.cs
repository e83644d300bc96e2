using IcsSim.Engine;

namespace IcsSim.Tests.Engine;

public class SteppingTests
{
    private const string Bench = """
        simulation: { duration: 3 d }
        components:
          mains: { type: mains, temperature: 10 degC }
          pump: { type: pump, flow: 0.1 kg/s }
          drain: { type: drain }
          suspect: { type: unruly }
        circuits: [mains -> pump -> suspect -> drain]
        """;

    private static readonly Simulator WithUnruly = new(new SimulatorOptions { ComponentClasses = [typeof(Unruly)] });

    private static string Failure(string yaml, params string[] changes) =>
        Assert.Throws<SimulationException>(() => WithUnruly.Run(Decks.Parse(yaml, changes))).Message;

    [Test]
    public void A_leaky_component_fails_the_run_and_is_named() =>
        Assert.That(Failure(Bench, "suspect.leak=0.1"), Does.Contain("'suspect' (unruly) loses 7.2 kWh"));

    [Test]
    public void A_small_leak_is_a_warning_and_shows_in_the_residual()
    {
        var result = WithUnruly.Run(Decks.Parse(Bench, "suspect.leak=1e-5"));
        Assert.That(result["balance_residual"], Is.EqualTo(1e-5).Within(0.1).Percent);
        Assert.That(result.Warnings.Single(), Does.Contain("'suspect'"));
    }

    [Test]
    public void The_ledger_lists_each_flow_of_heat()
    {
        var balance = WithUnruly.Run(Decks.Parse(Bench)).Balance;
        var flows = balance.Lines.Where(line => Math.Abs(line.Energy) > 1).ToList();
        Assert.That(flows.Select(line => (line.Component, line.Kind)), Is.EquivalentTo(new[] { ("suspect", BalanceKind.Gain), ("suspect", BalanceKind.ToCircuit), ("drain", BalanceKind.Delivered) }));
        Assert.That(flows.Select(line => line.Energy).Append(balance.Throughput), Is.All.EqualTo(1000 * 3 * Clock.Day).Within(1e-3));
    }

    [TestCase("nan", "suspect.power is NaN (not a number) at 2001-01-02 00:00:00")]
    [TestCase("throw", "'suspect' failed at 2001-01-02 00:00:00: out of order")]
    [TestCase("stiff", "'suspect' needs steps shorter than")]
    public void A_failing_component_is_named_with_the_time(string fault, string message) =>
        Assert.That(Failure(Bench, $"suspect.fault={fault}"), Does.Contain(message));

    [Test]
    public void An_input_that_leaves_its_range_stops_the_run() =>
        Assert.That(Failure(Bench, "pump.flow== (5 - time.hour) * 1 kg/s"), Does.Contain("pump.flow left its range at 2001-01-01 05:00:00"));

    [Test]
    public void A_deck_without_any_energy_flow_has_no_residual() =>
        Assert.That(Decks.Run("components: { tank: { type: tank, volume: 100 l, ua: 0 } }")["balance_residual"], Is.Zero);

    // The roots of x = cos x (the Dottie number), of x = 3x + 1, which substitution alone would flee, and of x = 2 / x.
    [TestCase("cos(a.value * 1 rad)", 0.7390851332)]
    [TestCase("3 * a.value + 1", -0.5)]
    [TestCase("2 / max(a.value, 1)", 1.4142135624)]
    public void A_loop_converges_to_its_solution(string expression, double root) =>
        Assert.That(Decks.Run(Loop(expression))["x"], Is.EqualTo(root).Within(1e-8));

    [TestCase("a.value + 1")]
    [TestCase("1 - round(a.value)")]
    public void A_diverging_loop_names_components_port_time_and_residual(string expression) =>
        Assert.That(Failure(Loop(expression)), Does.Match(@"loop through 'a', 'b' does not converge at 2001-01-01 00:00:00: the residual of b\.value is still -?[\d.]+"));

    [Test]
    public void Only_true_loops_iterate()
    {
        using var open = WithUnruly.Compile(Decks.Parse(Bench));
        using var pumped = Decks.Simulator.Compile(Deck.Load("reference/pumped"));
        Assert.That(open.Model.Blocks.SelectMany(block => block.Tears), Is.Empty);
        Assert.That(pumped.Model.Blocks.Single(block => block.Tears.Count > 0).Operations.Select(operation => operation.Name), Is.EquivalentTo(new[] { "tank", "pump", "collector", "valve" }));
    }

    // The tank's flow is iterated during a draw. The pipes of the idle solar loop are part of that loop, and must not take part.
    [Test]
    public void An_idle_branch_sleeps_while_its_loop_is_iterated()
    {
        static (long Steps, long Trials, long Calls) Work(int pipes) => Decks.Run($$"""
            simulation: { duration: 3 h }
            components:
              mains: { type: mains, temperature: 10 degC }
              tank: { type: tank, volume: 300 l, nodes: 1, initial_temperature: 70 degC }
              valve: { type: tempering-valve, setpoint: 40 degC }
              taps: { type: draw, events: [{ at: "00:00", duration: 3 h, flow: 120 kg/h }] }
              pump: { type: pump, flow: 0 kg/s }
            {{string.Concat(Enumerable.Range(0, pipes).Select(i => $"  p{i}: {{ type: pipe, ua: 1 W/K, ambient: 20 degC }}\n"))}}
            circuits:
              - mains -> tank.load -> valve -> taps
              - tank.solar -> pump -> {{string.Concat(Enumerable.Range(0, pipes).Select(i => $"p{i} -> "))}}tank.solar
            """).Work;
        var (few, many) = (Work(1), Work(11));

        // Each further pipe is called once at each step's start, once in each trial, and once to commit.
        Assert.That(many.Calls - few.Calls, Is.EqualTo(10 * ((2 * few.Steps) + few.Trials)));
    }

    [TestCase("01-01", "2 years", 24, 730 * 24, "2001-01-01")]
    [TestCase("12-31 18:00", "12 h", 2, 12, "2001-12-31")]
    [TestCase("2024-02-28", "3 d", 2, 72, "2024-02-28")]
    public void A_run_covers_any_span_month_by_month(string start, string duration, int months, double hours, string first)
    {
        var result = Decks.Run($"simulation: {{ start: '{start}', duration: {duration}, step: 7 min }}\ncomponents: {{ one: {{ type: formula, value: 1 }} }}\nresults: {{ t: = total(one.value) }}");
        Assert.That(result.Months, Has.Count.EqualTo(months));
        Assert.That(result.Months[0].Start.ToString("yyyy-MM-dd", null), Is.EqualTo(first));
        Assert.That(new[] { result["t"], result.Months.Sum(month => month.Results["t"].Value) }, Is.All.EqualTo(hours).Within(1e-6));
    }

    [TestCase("01-01", 1)]
    [TestCase("08-12", 7)]
    [TestCase("2017-06-15", 4)]
    public void The_year_begins_on_a_Monday_unless_the_start_has_a_year(string start, int weekday) =>
        Assert.That(Decks.Run($"simulation: {{ start: {start}, duration: 1 d }}\ncomponents: {{ m: {{ type: formula, value: = time.weekday }} }}\nresults: {{ d: = mean(m.value) }}")["d"], Is.EqualTo(weekday));

    [Test]
    public void Results_and_rows_are_means_of_what_each_step_held()
    {
        var deck = Decks.Parse("""
            simulation: { duration: 5 h }
            components:
              hour: { type: formula, value: = time.hour }
            results:
              mean: = mean(hour.value)
              weighted: = mean(hour.value, hour.value > 3)
              least: = min(hour.value)
              greatest: = max(hour.value)
              last: = final(hour.value)
              hours: = run.duration
            output:
              interval: 2 h
              signals: [hour.value, power: { value: = hour.value * 1000 W, unit: kW }]
            """);
        Assert.That(deck.Run().Results.Values.Select(result => result.Value), Is.EqualTo(new[] { 2.5, 4, 0.5, 4.5, 4.5, 5, 0 }));
        Assert.That(deck.Series()["power"], Is.EqualTo(new[] { 1, 3, 4.5 }));
    }

    [TestCase("reference/pumped")]
    [TestCase("pumped-dhw")]
    [TestCase("reference/hotel")]
    [TestCase("reference/indirect")]
    [TestCase("reference/heat-pump")]
    [TestCase("hotel", Category = "Thorough")]
    public void Steps_allocate_nothing(string name)
    {
        long Allocated(string step)
        {
            using var simulation = Decks.Simulator.Compile(Deck.Load(name).With("simulation.duration", "20 d").WithStep(step));
            var before = GC.GetAllocatedBytesForCurrentThread();
            simulation.Run([]);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated("1 min");

        // The short step makes 28,320 steps more, and the smallest object takes 24 bytes.
        Assert.That(Allocated("1 min") - Allocated("1 h"), Is.LessThan(2000));
    }

    private static string Loop(string expression) => $$"""
        simulation: { duration: 2 h }
        components:
          a: { type: formula, value: = b.value }
          b: { type: formula, value: "= {{expression}}" }
        results: { x: = final(a.value) }
        """;

    /// <summary>A 1 kW heater that can be told to misbehave, from the second day on.</summary>
    [Component("unruly", "For tests.")]
    private sealed class Unruly : Component
    {
        [Parameter("The share of its heat that never reaches the stream.", Default = "0")]
        public double Leak { get; init; }

        [Parameter("How it fails.", Default = "none")]
        public string Fault { get; init; }

        [Passage]
        public Passage Water { get; } = new();

        [Output("W", "Its heat.", Ledger = LedgerEntry.Gain)]
        public Output Power { get; } = new();

        public override void Evaluate(Step step)
        {
            var fault = step.Start >= Clock.Day ? Fault : "none";
            step.Limit(fault == "stiff" ? 1e-6 : double.PositiveInfinity);
            Power.Value = fault == "nan" ? double.NaN : fault == "throw" ? throw new InvalidOperationException("out of order") : 1000;
            Water.OutletTemperature = Water.InletTemperature + (Power.Value * (1 - Leak) / Water.CapacityRate);
        }
    }
}
