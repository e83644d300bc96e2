namespace IcsSim.Plugins.Loads;

[Component("draw", "Hot water use, at which an open circuit ends. It follows a named profile, a file or the deck's own events. "
    + "Steps end where draws begin and end, so every draw keeps its exact amount at any step.")]
internal sealed class Draw(ILogFiles logs, ISharedCache cache) : Component
{
    private DrawSource source = null!;
    private DrawSchedule schedule = null!;
    private Clock clock = null!;
    private Output mainsTemperature = null!;
    private bool followsInlet;
    private int index;
    private double periodStart;
    private double flow;
    private double power;
    private double delivered;
    private double lacking;

    [Parameter("A name or a file (CSV, xlsx or DHWcalc). The names are morning, afternoon, evening, none, hourly, hotel, stochastic, "
        + "eu-s, eu-m, eu-l, eu-xl, eu-xxl, uef-very-small, uef-low, uef-medium and uef-high.")]
    public FileName? Profile { get; init; }

    [Parameter(
        "For a file that does not explain itself: its 'column', 'unit' or 'interval', and the settings of any log, such as 'date_order'.")]
    public IReadOnlyDictionary<string, string>? Log { get; init; }

    [Parameter("The deck's own draws, in place of a profile. They may overlap and cross midnight.")]
    public IReadOnlyList<DrawEvent>? Events { get; init; }

    [Parameter("kg", "Scales the draws to this mean mass a day. A profile of energy becomes one of mass.", Min = 0, AcceptsVolume = true)]
    public double? Daily { get; init; }

    [Parameter("kWh", "Scales the draws to this mean heat a day. A profile of mass becomes one of energy.", Min = 0)]
    public double? DailyEnergy { get; init; }

    [Parameter("The share of the draws that take place: one value, or one for each month. 'daily' is then for a full house.",
        Min = 0, Max = 1, Hint = "Write 70 % or 0.7.")]
    public IReadOnlyList<double>? Occupancy { get; init; }

    [Parameter("degC", "The temperature at which the water is used. Hotter water is mixed with cold at the tap, so less is drawn. "
        + "If it is left out, the water is used as it arrives.", Above = 0, Max = 100)]
    public double? TapTemperature { get; init; }

    [Parameter("h", "Moves all draws later by this much; -1 h suits a site on summer time.", Default = "0 h", Min = -168, Max = 168)]
    public double Shift { get; init; }

    [Parameter("For 'stochastic': the same seed gives the same draws.", Default = "1")]
    public int Seed { get; init; }

    [Parameter("For 'stochastic': the draw of a Saturday or Sunday over that of a weekday; 1.2 if left out.", Min = 0, Max = 100)]
    public double? Weekend { get; init; }

    [Parameter("For 'stochastic': the amplitude of the yearly swing, which peaks in late winter; 0.1 if left out.", Min = -1, Max = 1)]
    public double? Season { get; init; }

    [Parameter("For 'stochastic': days with less draw or none. The other days make up the year's mean.")]
    public IReadOnlyList<Holiday>? Holidays { get; init; }

    [Parameter("The cold water from which heat is counted.")]
    public required IWaterSource Mains { get; init; }

    [Parameter("For 'stochastic': the weather, whose hemisphere sets the seasons.")]
    public IClimate? Climate { get; init; }

    [Passage(PassageRole.Tap)]
    public Passage Water { get; } = new();

    [Output("W", "The heat delivered: flow times specific heat times the rise over the mains.")]
    public Output Power { get; } = new();

    [Output("W", "The heat that is lacking, where the water is colder than 'tap_temperature' or too cold for a draw of energy.")]
    public Output Unmet { get; } = new();

    [Output("kg/h", "The flow at the tap, with any cold water that is mixed in there.")]
    public Output TapFlow { get; } = new();

    [Output("degC", "The temperature at the tap, after any mixing there.")]
    public Output Temperature { get; } = new();

    public override void Initialize(ComponentContext context)
    {
        if (Occupancy is { Count: not (1 or 12) })
        {
            throw context.Error(nameof(Occupancy), $"'occupancy' has {Occupancy.Count} values. Give one, or twelve from January on.");
        }

        source = new DrawSource(this, context, logs, cache);
        mainsTemperature = Mains.Temperature;
        followsInlet = source.HasEnergy || TapTemperature is not null;
        if (followsInlet)
        {
            context.FlowDependsOnInputs(Water);
        }
    }

    public override void Start(ComponentContext context)
    {
        (clock, schedule) = (context.Clock, source.Compile(context.Clock));
        (index, periodStart) = schedule.Locate(context.Clock.Start - Shift);
        foreach (var note in schedule.Notes)
        {
            context.Note(note);
        }

        foreach (var warning in schedule.Warnings)
        {
            context.Warn(warning);
        }
    }

    public override double Advance(double time)
    {
        var stretches = schedule.Stretches;
        while (periodStart + stretches[index].End + Shift <= time)
        {
            if (++index == stretches.Length)
            {
                (index, periodStart) = (0, periodStart + schedule.Period);
            }
        }

        (var end, flow, power) = stretches[index];
        var until = stretches.Length == 1 ? double.PositiveInfinity : periodStart + end + Shift;
        if (Occupancy is not null)
        {
            var share = Occupancy[(clock.Month(time) - 1) % Occupancy.Count];
            (flow, power, until) = (share * flow, share * power, Math.Min(until, (Math.Floor(time / Clock.Day) + 1) * Clock.Day));
        }

        // Where the flow follows the inlet, this is the loop's first guess.
        Water.Flow = TapFlow.Value = power == 0 ? flow : flow + (power / (Water.Fluid.SpecificHeat * EuTappingCycles.NominalRise));
        return until;
    }

    public override void Evaluate(Step step)
    {
        var (arriving, cold) = (Water.InletTemperature, mainsTemperature.Value);
        Water.OutletTemperature = Temperature.Value = arriving;
        if (followsInlet)
        {
            (Water.Flow, TapFlow.Value, Unmet.Value) = TapDemand.Meet(
                flow, power, arriving - cold, TapTemperature - cold, Water.Fluid.SpecificHeat);
            if (TapTemperature is { } wanted)
            {
                Temperature.Value = wanted <= cold ? cold : Math.Min(arriving, wanted);
            }
        }

        Power.Value = Water.CapacityRate * (arriving - cold);
    }

    public override void Commit(Step step)
    {
        delivered += Power.Value * step.Duration;
        lacking += Unmet.Value * step.Duration;
    }

    public override void Finish(ComponentContext context)
    {
        if (lacking > 1e-4 * (delivered + lacking))
        {
            context.Warn($"The water was too cold to meet {100 * lacking / (delivered + lacking):0.##} % of the demand for heat, "
                + $"which '{context.Name}.power' leaves out and '{context.Name}.unmet' gives.");
        }
    }
}
