using IcsSim.Engine;

namespace IcsSim.Tests.Plugins.Ics;

internal sealed class IcsHeaterTests
{
    private const double Capacity = 150 * 4186;
    private static readonly string[] Steps = ["1 min", "7 min", "1 h"];

    [TestCaseSource(nameof(Steps))]
    public void Warm_up_follows_the_closed_form_at_any_step(string step)
    {
        var result = Bench("a1: 3 W/m2K", "beam: 800 W/m2", "6 h").WithStep(step).Run();
        Assert.That(End(result, 20), Is.EqualTo(20 + (1120.0 / 6 * (1 - Math.Exp(-6 * 21600 / Capacity)))).Within(1e-9));
        Assert.That(End(result, 20), Is.EqualTo(54.81).Within(0.005));
    }

    [TestCase("enthalpy_factor: 0.9", "", 0.9 * 1120)]
    [TestCase("reflector_gain: 1.25", "", 1400)]
    [TestCase("b0: 0.2", ", incidence_angle: 60 deg", 0.8 * 1120)]
    [TestCase("transversal: { angles: [60 deg], values: [0.3] }, longitudinal: { angles: [60 deg], values: [0.7] }",
        ", incidence_angle: 60 deg", 0.7 * 1120)]
    [TestCase("transversal: { angles: [60 deg], values: [0.3] }, longitudinal: { angles: [60 deg], values: [0.7] }, axis: up-slope",
        ", incidence_angle: 60 deg", 0.3 * 1120)]
    [TestCase("covered: 0.25, a1_covered: 0 W/m2K", "", 0.75 * 1120)]
    [TestCase("cover: { from: '00:20', until: '08:00', used: false }, a1_covered: 0 W/m2K", "", 1120)]
    public void Water_gains_what_optics_and_vessel_leave_it(string heater, string sun, double watts) => Assert.That(
        Bench($"a1: 0 W/m2K, {heater}", $"beam: 800 W/m2{sun}", "1 h").Run()["mean"], Is.EqualTo(20 + (watts * 1800 / Capacity))
            .Within(1e-9));

    [TestCaseSource(nameof(Steps))]
    public void Cover_keeps_its_hours_at_any_step(string step) => Assert.That(
        End(Bench("a1: 0 W/m2K, a1_covered: 0 W/m2K, cover: { from: '16:30', until: '08:10' }", "beam: 100 W/m2", "2 d").WithStep(step)
            .Run(), 20),
        Is.EqualTo(20 + (140 * 2 * 30_000 / Capacity)).Within(1e-9));

    [TestCase("a1_night: 2 W/m2K", "", 4)]
    [TestCase("a1_night: 2 W/m2K, a3: 0.5 J/m3K", ", wind_speed: 4 m/s", 8)]
    [TestCase("a1_night: 2 W/m2K, a3: 0.5 J/m3K, covered: 1, a1_covered: 1 W/m2K", ", wind_speed: 4 m/s", 2)]
    public void Night_cooling_uses_the_coefficient_that_applies(string heater, string wind, double conductance) => Assert.That(
        End(Bench($"a1: 5 W/m2K, initial_temperature: 60 degC, {heater}", $"beam: 0 W/m2{wind}", "12 h").Run(), 60),
        Is.EqualTo(20 + (40 * Math.Exp(-conductance * 43200 / Capacity))).Within(1e-9));

    // With a loss of a2 x^2 alone, the excess falls as x0 / (1 + a2 A x0 t / C).
    [TestCaseSource(nameof(Steps))]
    public void Loss_that_grows_with_temperature_follows_its_closed_form(string step) => Assert.That(
        End(Bench("a1: 0 W/m2K, a2: 0.05 W/m2K2, initial_temperature: 80 degC", "beam: 0 W/m2", "12 h").WithStep(step).Run(), 80),
        Is.EqualTo(20 + (60 / (1 + (0.1 * 60 * 43200 / Capacity)))).Within(0.01));

    // After v volumes, tank k of n keeps the chance that a Poisson count of mean n v is below k.
    // One tank follows its closed form. For more, the limit is about a thousandth of the 45 K.
    [Test]
    public void Draw_displaces_water_through_the_tanks(
        [Values(1, 4, 20)] int tanks, [Values(0.5, 1, 2)] double volumes, [Values("1 min", "1 h")] string step)
    {
        var result = Decks.Run($$"""
            simulation: { step: {{step}}, duration: 1 h }
            components:
              sun:   { type: measured-surface }
              ics:   { type: ics, area: 2 m2, volume: 150 l, tanks: {{tanks}}, eta0: 0.7, a1: 0 W/m2K, initial_temperature: 60 degC }
              mains: { type: mains, temperature: 15 degC }
              taps:  { type: draw, events: [{ at: "00:00", duration: 1 h, mass: {{150 * volumes}} kg }] }
            circuits: [mains -> ics -> taps]
            results: { delivered: = mean(ics.outlet_temperature) }
            """);
        var kept = Enumerable.Range(0, tanks).Average(k => MathNet.Numerics.Distributions.Poisson.CDF(tanks * volumes, k));
        Assert.That(End(result, 60), Is.EqualTo(15 + (45 * kept)).Within(tanks == 1 ? 1e-8 : 0.05));
        Assert.That(result["delivered"], Is.EqualTo(15 + (45 * (1 - kept) / volumes)).Within(tanks == 1 ? 1e-8 : 0.05));
    }

    [TestCaseSource(nameof(Steps))]
    public void Heat_above_the_relief_temperature_is_dumped_and_boiling_is_counted(string step)
    {
        var result = Bench("a1: 0 W/m2K, initial_temperature: 90 degC", "beam: 800 W/m2", "6 h").WithStep(step).Run();
        Assert.That(result["dumped"], Is.EqualTo((1120 * 21600) - (9 * Capacity)).Within(1e-3));
        Assert.That(result["boiling"], Is.EqualTo(21600 - (5 * Capacity / 1120)).Within(1e-3));
        Assert.That(result.Warnings, Has.One.Contains("boiling"));
        Assert.That(result.Balance.Residual, Is.LessThan(1e-9));
    }

    [TestCaseSource(nameof(Steps))]
    public void Hours_of_freezing_risk_are_counted_and_warned_of(string step)
    {
        var result = Bench("a1: 5 W/m2K, initial_temperature: 10 degC", "air_temperature: -10 degC", "24 h").WithStep(step).Run();
        Assert.That(result["freezing"], Is.EqualTo(86400 - (Capacity / 10 * Math.Log(20.0 / 13))).Within(60));
        Assert.That(result.Warnings, Has.One.Contains("Ice is not modelled"));
    }

    [TestCase("b0: -0.2", "convention")]
    [TestCase("cover: { from: '16:30', until: '08:00' }", "a1_covered")]
    [TestCase("covered: 1", "a1_covered")]
    [TestCase("a1_covered: 1 W/m2K, cover: { from: '08:00', until: '08:00' }", "same time")]
    [TestCase("transversal: { angles: [60 deg], values: [0.3] }", "'longitudinal'")]
    [TestCase("transversal: { angles: [60 deg], values: [0.3, 1] }", "1 angles but 2 values")]
    [TestCase("reflector_gain: 8 %", "1.08")]
    [TestCase("initial_temperature: 120 degC", "relief")]
    public void Settings_that_do_not_fit_are_refused(string heater, string cause) => Assert.That(
        Assert.Throws<InputException>(() => Bench($"a1: 5 W/m2K, {heater}", "beam: 0 W/m2", "1 h").Run()).Message, Does.Contain(cause));

    private static Deck Bench(string heater, string sun, string duration) => Decks.Parse($$"""
        simulation: { step: 1 h, duration: {{duration}} }
        components:
          sun: { type: measured-surface, {{sun}} }
          ics: { type: ics, area: 2 m2, volume: 150 l, eta0: 0.7, {{heater}} }
        results:
          mean:     = mean(ics.temperature)
          dumped:   { value: = total(ics.dumped), unit: J }
          boiling:  { value: = total(ics.boiling), unit: s }
          freezing: { value: = total(ics.freezing), unit: s }
        """);

    // Outputs are means over a step, so the temperature at the very end is read from the ledger.
    private static double End(RunResult result, double start) =>
        start + (result.Balance.Lines.Single(line => line is { Component: "ics", Kind: BalanceKind.Stored }).Energy / Capacity);
}
