namespace IcsSim.Plugins.Thermal;

[Component(
    "flat-plate",
    "A flat-plate collector or array without heat capacity, from its efficiency curve. The curve is corrected from the test flow to "
    + "the actual one. Without flow the outlet is at the stagnation temperature, which is what a controller's sensor reads.")]
internal sealed class FlatPlateCollector : Component
{
    private const string SignOfLosses = "Losses count as positive: drop a datasheet's minus sign.";

    private CollectorOptics optics;
    private EfficiencyCurve curve;
    private (double Slope, double Rate, double Area, double AreaPerRate) corrected;
    private FrostWatch frost;
    private double stagnantSeconds;
    private double hottest;

    [Parameter("The plane that it stands on.")]
    public required ISurface Surface { get; init; }

    [Parameter("m2", "Of the whole array, on the basis that the rating uses (gross or aperture).", Above = 0)]
    public double Area { get; init; }

    [Parameter("The curve's intercept: F_R (tau alpha) of an SRCC sheet, or eta0,b of an ISO 9806 sheet.", Above = 0, Max = 1)]
    public double Eta0 { get; init; }

    [Parameter("W/m2K", "The curve's slope: F_R U_L, or a1.", Min = 0.001, Max = 60, Hint = SignOfLosses)]
    public double A1 { get; init; }

    [Parameter("W/m2K2", "The curve's curvature.", Default = "0", Min = 0, Max = 1, Hint = SignOfLosses)]
    public double A2 { get; init; }

    [Parameter("The fluid temperature of the curve: inlet for SRCC and ASHRAE 93, mean for ISO 9806 and Solar Keymark.", Default = "inlet")]
    public RatedOn RatedOn { get; init; }

    [Parameter("kg/s/m2", "The flow of the rating test, per m2 of one collector.", Default = "0.02 kg/s/m2", Above = 0)]
    public double TestFlow { get; init; }

    [Parameter("J/kgK", "Of the fluid in the rating test.", Default = "4186 J/kgK", Min = 500, Max = 10_000)]
    public double TestSpecificHeat { get; init; }

    [Parameter(
        "The incidence angle modifier is K = 1 - b0 (1/cos(angle) - 1). Without b0 or a table, K is 1.",
        Min = 0, Max = 1, Hint = IncidenceAngleModifier.SignConvention)]
    public double? B0 { get; init; }

    [Parameter("The incidence angle modifier as a table, in place of b0.")]
    public ModifierTable? Modifier { get; init; }

    [Parameter("Kd of an ISO 9806 sheet. Without it, diffuse light is taken as beam at its effective angles.", Min = 0, Max = 2)]
    public double? DiffuseModifier { get; init; }

    [Parameter("How many collectors the fluid passes one after the other.", Default = "1", Min = 1, Max = 100)]
    public int Series { get; init; }

    [Parameter("degC", "Without flow and hotter than this, it counts as stagnating.", Default = "100 degC")]
    public double StagnationThreshold { get; init; }

    [Passage]
    public Passage Fluid { get; } = new() { IsSmooth = true };

    [Output("W", "Sunlight absorbed, times the heat removal factor; 0 without flow.", Ledger = LedgerEntry.Gain)]
    public Output Absorbed { get; } = new();

    [Output("W", "Heat lost to the air, times the heat removal factor; 0 without flow.", Ledger = LedgerEntry.Loss)]
    public Output Loss { get; } = new();

    [Output("W", "The useful gain: absorbed less loss.")]
    public Output Gain { get; } = new();

    [Output("", "1 while it stagnates, else 0.")]
    public Output Stagnating { get; } = new();

    public override void Initialize(ComponentContext context)
    {
        curve = new EfficiencyCurve(A1, A2, RatedOn, TestFlow * TestSpecificHeat);
        if (Modifier is not null && (Modifier.Fault ?? (B0 is null ? null : "Give b0 or a modifier table, not both.")) is { } fault)
        {
            throw context.Error(nameof(Modifier), fault);
        }

        if (curve.TestRate <= A1)
        {
            throw context.Error(
                nameof(TestFlow), $"A test at this flow cannot give a1 = {A1} W/m2K: it must exceed {A1 / TestSpecificHeat:G3} kg/s/m2.");
        }

        optics = new CollectorOptics(Eta0, B0 ?? 0, Modifier, DiffuseModifier, Surface.Tilt);
    }

    public override void Evaluate(Step step)
    {
        ref readonly var sun = ref Surface.Conditions;
        var (flux, rate) = (optics.Absorbed(sun), Fluid.CapacityRate);
        if (rate > 0)
        {
            Collect(flux, sun.AirTemperature, rate);
            return;
        }

        var stagnation = Fluid.OutletTemperature = sun.AirTemperature + curve.Stagnation(flux);
        (Absorbed.Value, Loss.Value, Gain.Value, Stagnating.Value) = (0, 0, 0, stagnation > StagnationThreshold ? 1.0 : 0.0);
    }

    public override void Commit(Step step)
    {
        frost.Note(Fluid.OutletTemperature, Fluid.Fluid, step);
        if (Stagnating.Value > 0)
        {
            stagnantSeconds += step.Duration;
            hottest = Math.Max(hottest, Fluid.OutletTemperature);
        }
    }

    public override void Finish(ComponentContext context)
    {
        frost.Report(context, Fluid.Fluid);
        if (stagnantSeconds > 0)
        {
            context.Warn(
                $"It stagnates above {StagnationThreshold:0.#} degC for {stagnantSeconds / 3600:0.#} h, and reaches {hottest:0} degC.");
        }
    }

    private void Collect(double flux, double air, double rate)
    {
        double temperature = Fluid.InletTemperature, absorbed = 0, loss = 0;
        for (var i = 0; i < Series; i++)
        {
            var excess = curve.RatedExcess(flux, temperature - air);
            if (curve.LossSlope(flux, excess) is var slope && (slope != corrected.Slope || rate != corrected.Rate))
            {
                Correct(slope, rate);
            }

            var lost = curve.Loss(excess);
            absorbed += corrected.Area * flux;
            loss += corrected.Area * lost;
            temperature += (flux - lost) * corrected.AreaPerRate;
        }

        Fluid.OutletTemperature = temperature;
        (Absorbed.Value, Loss.Value, Gain.Value, Stagnating.Value) = (absorbed, loss, absorbed - loss, 0);
    }

    // One collector's area times its flow correction. The flow seldom changes, and the correction costs more than all the rest.
    private void Correct(double slope, double rate)
    {
        var area = Area / Series;
        area *= curve.FlowCorrection(slope, rate / area);
        corrected = (slope, rate, area, area / rate);
    }
}
