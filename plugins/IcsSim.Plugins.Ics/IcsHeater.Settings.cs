namespace IcsSim.Plugins.Ics;

/// <summary>What a deck says about an ICS heater, and may read from it.</summary>
internal sealed partial class IcsHeater
{
    [Parameter("The plane of its aperture.")]
    public required ISurface Surface { get; init; }

    [Parameter("m2", "The aperture area, to which the efficiency and all loss coefficients refer.", Above = 0)]
    public double Area { get; init; }

    [Parameter("l", "The water in all its tanks.", Above = 0)]
    public double Volume { get; init; }

    [Parameter(
        "The number of equal tanks in series. Their temperatures are the outputs temperature_1 (at the inlet), temperature_2 and so on.",
        Default = "1", Min = 1, Max = 50)]
    public int Tanks { get; init; }

    [Parameter("The optical efficiency at normal incidence, without a reflector.", Min = 0, Max = 1)]
    public double Eta0 { get; init; }

    [Parameter("W/m2K", "The heat loss coefficient U_L.", Min = 0, Max = 100)]
    public double A1 { get; init; }

    [Parameter("W/m2K", "The heat loss coefficient while the sun is down; a1 if left out.", Min = 0, Max = 100)]
    public double? A1Night { get; init; }

    [Parameter("W/m2K", "The whole heat loss coefficient while the cover is on.", Min = 0, Max = 100)]
    public double? A1Covered { get; init; }

    [Parameter("W/m2K2", "What each kelvin between water and air adds to the uncovered loss coefficient.", Default = "0 W/m2K2", Min = 0,
        Max = 1)]
    public double A2 { get; init; }

    [Parameter("J/m3K", "What each m/s of the weather's wind adds to the uncovered loss coefficient.", Default = "0 J/m3K", Min = 0,
        Max = 20)]
    public double A3 { get; init; }

    [Parameter("The incidence angle modifier of flat glazing, K = 1 - b0 (1/cos(angle) - 1); 0 if left out.",
        Min = 0, Max = 1, Hint = IncidenceAngleModifier.SignConvention)]
    public double? B0 { get; init; }

    [Parameter("For troughs, in place of b0: the modifier by the sun's angle across them.")]
    public ModifierTable? Transversal { get; init; }

    [Parameter("For troughs: the modifier by the sun's angle along them.")]
    public ModifierTable? Longitudinal { get; init; }

    [Parameter("The direction in which the troughs run.", Default = "horizontal")]
    public TubeAxis Axis { get; init; }

    [Parameter("The factor by which a reflector raises the absorbed radiation.", Default = "1", Min = 1, Max = 5,
        Hint = "It is a factor: a gain of 8 % is 1.08.")]
    public double ReflectorGain { get; init; }

    [Parameter("F_E: the water's share of the heat capacity of water and vessel.", Default = "1", Above = 0, Max = 1)]
    public double EnthalpyFactor { get; init; }

    [Parameter("The hours in which an opaque, insulating cover is on, as in { from: \"16:30\", until: \"08:00\" }.")]
    public CoverHours? Cover { get; init; }

    [Input("", "A signal that puts the cover on: 1 for on, 0 for off, or the share of the time.", Name = "covered", Optional = true,
        Min = 0, Max = 1)]
    public Input CoverSignal { get; } = new();

    [Parameter("degC", "The temperature of the water at the start.", Default = "20 degC", Min = -30, Max = 200)]
    public double InitialTemperature { get; init; }

    [Parameter("degC", "Heat above this temperature is dumped.", Default = "99 degC", Above = 0, Max = 200)]
    public double ReliefTemperature { get; init; }

    [Parameter("degC", "Below this, a tank is at risk of freezing: its pipes and corners are colder than its mean.", Default = "3 degC")]
    public double FreezingTemperature { get; init; }

    [Parameter("degC", "Above this, a tank is at risk of boiling.", Default = "95 degC")]
    public double BoilingTemperature { get; init; }

    [Passage(Optional = true)]
    public Passage Water { get; } = new();

    [Output("degC", "The mean temperature of all its water.")]
    public Output Temperature { get; } = new();

    [Output("W", "The radiation that it absorbs.", Ledger = LedgerEntry.Gain)]
    public Output Absorbed { get; } = new();

    [Output("W", "The heat that it loses to the air.", Ledger = LedgerEntry.Loss)]
    public Output Loss { get; } = new();

    [Output("W", "The heat that its relief valve lets out.", Ledger = LedgerEntry.Loss)]
    public Output Dumped { get; } = new();

    [Output("", "1 while the cover is on.")]
    public Output Covered { get; } = new();

    [Output("", "1 while a tank is at risk of freezing; its total is a duration.", Settled = true)]
    public Output Freezing { get; } = new();

    [Output("", "1 while a tank is at risk of boiling; its total is a duration.", Settled = true)]
    public Output Boiling { get; } = new();

    private void CheckSettings(ComponentContext context)
    {
        (bool IsWrong, string Property, string? Message)[] checks =
        [
            (Transversal?.Fault is not null, nameof(Transversal), Transversal?.Fault),
            (Longitudinal?.Fault is not null, nameof(Longitudinal), Longitudinal?.Fault),
            (Transversal is not null && Longitudinal is null, nameof(Transversal), "Troughs need a 'longitudinal' table too."),
            (Longitudinal is not null && Transversal is null, nameof(Longitudinal), "Troughs need a 'transversal' table too."),
            (Transversal is not null && B0 is not null, nameof(B0), "Give b0 or the two tables, not both."),
            (Cover is not null && (Cover.From - Cover.Until).TotalSeconds % Clock.Day == 0, nameof(Cover),
                "The cover is put on and taken off at the same time. For one that stays on, give 'covered: 1'."),
            (InitialTemperature > ReliefTemperature, nameof(InitialTemperature),
                "The initial temperature lies above the relief temperature."),
        ];
        if (Array.Find(checks, check => check.IsWrong) is (true, var property, { } message))
        {
            throw context.Error(property, message);
        }
    }

    // Whether an input is connected is known only once the deck is wired.
    private void CheckCover(ComponentContext context)
    {
        var hasCover = Cover is not null || CoverSignal.IsConnected;
        if (hasCover && A1Covered is null)
        {
            throw context.Error(
                Cover is null ? nameof(CoverSignal) : nameof(Cover), "A cover needs its loss coefficient, as in 'a1_covered: 3 W/m2K'.");
        }

        if (!hasCover && A1Covered is not null)
        {
            context.Warn("'a1_covered' was not used, since neither 'cover' nor 'covered' says when the cover is on.");
        }
    }
}
