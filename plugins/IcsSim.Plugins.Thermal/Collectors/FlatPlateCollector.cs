namespace IcsSim.Plugins.Thermal;

[Component(
    "flat-plate",
    "A flat-plate collector or array, from its efficiency curve. The curve is corrected from the test flow to the actual one. Without "
    + "a heat capacity, the outlet is at the stagnation temperature whenever nothing flows, and a controller's sensor reads that.")]
internal sealed class FlatPlateCollector : Component
{
    private const string SignOfLosses = "Losses count as positive: drop a datasheet's minus sign.";

    private CollectorOptics optics;
    private EfficiencyCurve curve;
    private Absorber? absorber;
    private (double Slope, double Rate, double Factor) correction;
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

    [Parameter("J/m2K", "The effective heat capacity, filled: a5 of an ISO 9806 sheet, such as 7 kJ/m2K.",
        Default = "0", Min = 0, Max = 1e6)]
    public double A5 { get; init; }

    [Parameter("degC", "At the start of the run, if it has a heat capacity.", Default = "20 degC")]
    public double InitialTemperature { get; init; }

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
    public Passage Fluid { get; } = new();

    [Output("W", "Sunlight absorbed. Without a5 it is times the heat removal factor, and 0 without flow.", Ledger = LedgerEntry.Gain)]
    public Output Absorbed { get; } = new();

    [Output("W", "Heat lost to the air, on the same terms.", Ledger = LedgerEntry.Loss)]
    public Output Loss { get; } = new();

    [Output("W", "The useful gain: the heat that it gives the stream.")]
    public Output Gain { get; } = new();

    [Output("", "1 while it stagnates, else 0.")]
    public Output Stagnating { get; } = new();

    public override double StoredEnergy => absorber?.Slices.StoredEnergy ?? 0;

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

        if (A5 is > 0 and < 100)
        {
            throw context.Error(nameof(A5), $"No collector holds as little as {A5} J/m2K. Most sheets give a5 in kJ/m2K.");
        }

        optics = new CollectorOptics(Eta0, B0 ?? 0, Modifier, DiffuseModifier, Surface.Tilt);
        absorber = A5 > 0 ? new Absorber(curve, Area, A5, InitialTemperature) : null;
    }

    public override void Evaluate(Step step)
    {
        ref readonly var sun = ref Surface.Conditions;
        var (flux, air) = (optics.Absorbed(sun), sun.AirTemperature);
        (Absorbed.Value, Loss.Value) = absorber?.Evaluate(step, Fluid, flux, air) ?? EvaluateSteady(flux, air);
        Gain.Value = Fluid.CapacityRate * (Fluid.OutletTemperature - Fluid.InletTemperature);
        Stagnating.Value = Fluid.Flow == 0 && Fluid.OutletTemperature > StagnationThreshold ? 1 : 0;
    }

    public override void Commit(Step step)
    {
        absorber?.Slices.Commit();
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

    // Sets the outlet, and returns the sunlight absorbed and the heat lost.
    private (double Absorbed, double Loss) EvaluateSteady(double flux, double air)
    {
        var stagnation = curve.Stagnation(flux);
        if (!(Fluid.Flow > 0))
        {
            Fluid.OutletTemperature = air + stagnation;
            return (0, 0);
        }

        // It collects only while the pump runs. But the least heat capacity bridges the pauses of a pump that cycles fast.
        var area = Area / Series * (Fluid.IsCycling ? 1 : Fluid.TimeShare);
        var rate = Fluid.CapacityRate / area;
        double temperature = Fluid.InletTemperature, absorbed = 0, loss = 0;
        for (var i = 0; i < Series; i++)
        {
            var excess = curve.RatedExcess(flux, temperature - air);
            var slope = curve.Secant(stagnation, excess);

            // For a straight curve it changes only with the flow, and it costs more than all the rest.
            if (slope != correction.Slope || rate != correction.Rate)
            {
                correction = (slope, rate, curve.FlowCorrection(slope, rate));
            }

            absorbed += area * correction.Factor * flux;
            loss += area * correction.Factor * curve.Loss(excess);
            temperature += correction.Factor * (flux - curve.Loss(excess)) / rate;
        }

        Fluid.OutletTemperature = temperature;
        return (absorbed, loss);
    }
}
