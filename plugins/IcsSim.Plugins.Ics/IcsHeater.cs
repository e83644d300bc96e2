namespace IcsSim.Plugins.Ics;

[Component("ics", "An integrated collector-storage (ICS) heater: one or more mixed tanks in series that absorb the sun themselves. "
    + "It may have troughs, a reflector and a night cover. Without a circuit it stands full, as on a test stand.")]
internal sealed partial class IcsHeater : Component
{
    private MixedVolumes tanks = null!;
    private Output[] tankTemperatures = [];
    private CollectorOptics optics = null!;
    private double expectedHeat;
    private double scheduledCover;
    private double freezingSeconds;
    private double boilingSeconds;
    private double coldest = double.PositiveInfinity;

    public override double StoredEnergy => tanks.StoredEnergy;

    private double StreamHeat => Water.CapacityRate * (Water.InletTemperature - Water.OutletTemperature);

    public override void Initialize(ComponentContext context)
    {
        CheckSettings(context);
        tankTemperatures = [.. Enumerable.Range(1, Tanks).Select(number => context.AddOutput($"temperature_{number}", Unit.Parse("degC")))];
    }

    public override void Start(ComponentContext context)
    {
        CheckCover(context);
        optics = Transversal is not null && Longitudinal is not null
            ? CollectorOptics.Tubular(Surface.Tilt, Axis, Transversal, Longitudinal)
            : CollectorOptics.Flat(Surface.Tilt, B0 ?? 0);
        var capacity = Volume * Water.Fluid.Density * Water.Fluid.SpecificHeat / EnthalpyFactor;
        tanks = new MixedVolumes(capacity / Tanks, [.. Enumerable.Repeat(InitialTemperature, Tanks)]) { Ceiling = ReliefTemperature };
        Water.OutletTemperature = Temperature.Value = InitialTemperature;
        Array.ForEach(tankTemperatures, output => output.Value = InitialTemperature);
    }

    public override double Advance(double time)
    {
        var (isOn, change) = Cover?.At(time) ?? (false, double.PositiveInfinity);
        scheduledCover = isOn ? 1 : 0;
        return change;
    }

    public override void Evaluate(Step step)
    {
        ref readonly var outdoors = ref Surface.Conditions;
        var covered = Math.Max(scheduledCover, CoverSignal.Value);
        var (open, tankArea) = (1 - covered, Area / Tanks);
        var absorbed = open * tankArea * Eta0 * ReflectorGain * optics.Admitted(outdoors);
        var night = A1Night ?? A1;
        var bare = night + (outdoors.Sunlit * (A1 - night)) + (A3 * outdoors.WindSpeed);
        var linear = tankArea * ((open * bare) + (covered * (A1Covered ?? 0)));
        var quadratic = tankArea * open * A2;

        // Each tank's loss is exact at the start of the step, and from there follows its tangent.
        var air = outdoors.AirTemperature;
        (double Loss, double Slope) Tangent(double excess) =>
            (excess * (linear + (quadratic * Math.Abs(excess))), linear + (2 * quadratic * Math.Abs(excess)));
        tanks.Begin(step);
        for (var i = 0; i < Tanks; i++)
        {
            var (loss, slope) = Tangent(tanks.Temperatures[i] - air);
            tanks.Heat(i, absorbed - loss);
            tanks.Exchange(i, slope, tanks.Temperatures[i]);
        }

        tanks.IntegrateAlong(Water);
        Loss.Value = 0;
        for (var i = 0; i < Tanks; i++)
        {
            var (loss, slope) = Tangent(tanks.Temperatures[i] - air);
            Loss.Value += loss + (slope * (tanks.Means[i] - tanks.Temperatures[i]));
            tankTemperatures[i].Value = tanks.Means[i];
        }

        (Covered.Value, Absorbed.Value, Temperature.Value) = (covered, absorbed * Tanks, tanks.Mean);
        (Dumped.Value, expectedHeat) = (tanks.Dumped, StreamHeat);
    }

    public override void Settle(Step step)
    {
        tanks.Absorb(StreamHeat - expectedHeat);
        (Freezing.Value, Boiling.Value) = (0, 0);
        for (var i = 0; i < Tanks; i++)
        {
            // Where the relief valve cuts the rise short, the line goes on as if it did not.
            var (start, end) = (tanks.Temperatures[i], tanks.Ends[i]);
            end += end > ReliefTemperature - 1e-6 ? Dumped.Value * step.Duration / (tanks.Capacity * Tanks) : 0;
            Freezing.Value = Math.Max(Freezing.Value, SharePositive(FreezingTemperature - start, FreezingTemperature - end));
            Boiling.Value = Math.Max(Boiling.Value, SharePositive(start - BoilingTemperature, end - BoilingTemperature));
        }

        Boiling.Value = ReliefTemperature >= BoilingTemperature ? Boiling.Value : 0;
    }

    public override void Commit(Step step)
    {
        tanks.Commit();
        foreach (var temperature in tanks.Temperatures)
        {
            coldest = Math.Min(coldest, temperature);
        }

        freezingSeconds += Freezing.Value * step.Duration;
        boilingSeconds += Boiling.Value * step.Duration;
    }

    public override void Finish(ComponentContext context)
    {
        if (freezingSeconds > 0)
        {
            context.Warn($"Risk of freezing: a tank was below {FreezingTemperature:0.#} degC for {freezingSeconds / 3600:0.#} h, "
                + $"and reached {coldest:0.0} degC."
                + (coldest < Water.Fluid.FreezingPoint
                    ? " Ice is not modelled, so the results for those hours are those of a liquid."
                    : ""));
        }

        if (boilingSeconds > 0)
        {
            context.Warn($"Risk of boiling: a tank was above {BoilingTemperature:0.#} degC for {boilingSeconds / 3600:0.#} h.");
        }
    }

    // The share of a step in which a quantity that changes evenly is above 0.
    private static double SharePositive(double start, double end) =>
        start <= 0 && end <= 0 ? 0 : start > 0 && end > 0 ? 1 : Math.Max(start, end) / Math.Abs(end - start);
}
