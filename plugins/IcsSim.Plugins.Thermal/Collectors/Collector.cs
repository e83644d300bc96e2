namespace IcsSim.Plugins.Thermal;

[Component(
    "collector",
    "A solar collector or array, from its ISO 9806 or SRCC datasheet: a flat plate, evacuated tubes or an unglazed absorber. The curve is "
    + "corrected from the test flow to the actual one. Without a heat capacity, the outlet is at the stagnation temperature whenever "
    + "nothing flows, and a controller's sensor reads that.")]
internal partial class Collector : Component
{
    private const double RisersPerMetre = 8;

    private CollectorRating rating = null!;
    private TubeDuct duct = null!;
    private Absorber? absorber;
    private (double Slope, double Rate, double Factor) correction;
    private FrostWatch frost;
    private double skyView;
    private double assumedSkySeconds;
    private double stagnantSeconds;
    private double boilingSeconds;
    private double hottest;

    public override double StoredEnergy => absorber?.Slices.StoredEnergy ?? 0;

    public override void Initialize(ComponentContext context)
    {
        CheckSheet(context);
        var optics = Tubes is { } axis && (Transversal is not null || B0 < 0)
            ? CollectorOptics.Tubular(Surface.Tilt, axis, Transversal, Longitudinal, B0 ?? 0, DiffuseModifier)
            : CollectorOptics.Flat(Surface.Tilt, B0 ?? 0, Modifier, DiffuseModifier);
        rating = new CollectorRating(Eta0, optics, Curve) { A3 = A3, A4 = A4, A6 = A6, A7 = A7, ReferenceWind = ReferenceWind ?? 0 };
        absorber = A5 > 0 ? new Absorber(Area, A5, InitialTemperature) : null;
        skyView = (1 + Math.Cos(Surface.Tilt)) / 2;
        Fluid.Duct = duct = new TubeDuct(Fluid, RiserBore, Length)
        {
            Ends = (Elevation, Elevation + (Length * Math.Sin(Surface.Tilt))),
            Tubes = Risers ?? Math.Max(1, RisersPerMetre * Area / Length),
            Volumes = absorber?.Slices,
            Unfit = Series > 1 ? "a 'series' of 1. Make each collector in the row a component, with its own 'elevation'" : null,
        };
    }

    public override void Evaluate(Step step)
    {
        ref readonly var sun = ref Surface.Conditions;
        var longWave = rating.SeesTheSky
            ? sun.LongWave ?? LongWave.OnPlane(LongWave.Swinbank(sun.AirTemperature), sun.AirTemperature, skyView)
            : 0;
        var exposure = rating.Under(sun, WindFactor * sun.WindSpeed, longWave);
        (Absorbed.Value, Loss.Value) = absorber?.Evaluate(step, Fluid, exposure) ?? EvaluateSteady(exposure);
        Gain.Value = Fluid.CapacityRate * (Fluid.OutletTemperature - Fluid.InletTemperature);
        Stagnating.Value = Fluid.Flow == 0 && Fluid.OutletTemperature > StagnationThreshold ? 1 : 0;
    }

    public override void Commit(Step step)
    {
        absorber?.Slices.Commit();
        frost.Note(Fluid.OutletTemperature, Fluid.Fluid, step);
        assumedSkySeconds += rating.SeesTheSky && Surface.Conditions.LongWave is null ? step.Duration : 0;
        stagnantSeconds += Stagnating.Value * step.Duration;
        boilingSeconds += duct.IsInLoop && Fluid.Flow > 0 && Fluid.OutletTemperature > StagnationThreshold ? step.Duration : 0;
        hottest = Math.Max(hottest, Fluid.Flow == 0 || duct.IsInLoop ? Fluid.OutletTemperature : 0);
    }

    public override void Finish(ComponentContext context)
    {
        frost.Report(context, Fluid.Fluid);
        if (assumedSkySeconds > 0)
        {
            context.Warn($"For {assumedSkySeconds / 3600:0.#} h its surface gives neither long-wave radiation nor a dew point, "
                + "so a clear sky is assumed from the air's temperature (Swinbank).");
        }

        if (boilingSeconds > 0)
        {
            context.Warn($"Its loop without a pump flows above {StagnationThreshold:0.#} degC for {boilingSeconds / 3600:0.#} h, "
                + $"and reaches {hottest:0} degC. The fluid may boil, which is not modelled.");
        }

        if (stagnantSeconds > 0)
        {
            context.Warn(
                $"It stagnates above {StagnationThreshold:0.#} degC for {stagnantSeconds / 3600:0.#} h, and reaches {hottest:0} degC.");
        }
    }

    // Sets the outlet, and returns the sunlight absorbed and the heat lost.
    private (double Absorbed, double Loss) EvaluateSteady(in Exposure exposure)
    {
        var (curve, flux, air) = (exposure.Curve, exposure.Flux, exposure.Air);
        var stagnation = curve.Stagnation(flux);
        duct.Limit = air + stagnation;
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
            // Far below the air, the parabola would turn to a loss, and so give a closed loop a second, false solution.
            var excess = curve.RatedExcess(flux, double.MaxNative(temperature - air, -100));
            var slope = curve.Secant(stagnation, excess);

            // For a straight curve it changes only with the flow, and it costs more than all the rest.
            if (slope != correction.Slope || rate != correction.Rate)
            {
                correction = (slope, rate, curve.FlowCorrection(slope, rate));
            }

            absorbed += area * correction.Factor * exposure.Sunlight;
            loss += area * correction.Factor * (curve.Loss(excess) - exposure.Infrared);
            temperature += correction.Factor * (flux - curve.Loss(excess)) / rate;
        }

        Fluid.OutletTemperature = temperature;
        return (absorbed, loss);
    }
}
