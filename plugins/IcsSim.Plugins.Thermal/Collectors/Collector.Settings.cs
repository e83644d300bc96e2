namespace IcsSim.Plugins.Thermal;

/// <summary>What a deck says about a collector, and may read from it.</summary>
internal partial class Collector
{
    private const string SignOfLosses = "Losses count as positive: drop a datasheet's minus sign.";
    private const string Share = "It is a share: write 76 % or 0.76.";

    [Parameter("The plane that it stands on.")]
    public required ISurface Surface { get; init; }

    [Parameter("m2", "Of the whole array, on the basis that the rating uses (gross or aperture).", Above = 0)]
    public double Area { get; init; }

    [Parameter("The fluid temperature of the curve: mean for ISO 9806 and Solar Keymark, inlet for SRCC and ASHRAE 93. Inlet if left out.")]
    public RatedOn? RatedOn { get; init; }

    [Parameter("The curve's intercept: F_R (tau alpha) of an SRCC sheet, or eta0,b of an ISO 9806 sheet.", Above = 0, Max = 1,
        Hint = Share)]
    public double Eta0 { get; init; }

    [Parameter("W/m2K", "The curve's slope: F_R U_L, or a1.", Min = 0.001, Max = 60,
        Hint = SignOfLosses + " It is per m2, and near 4 W/m2K for a flat plate.")]
    public double A1 { get; init; }

    [Parameter("W/m2K2", "The curve's curvature.", Default = "0", Min = 0, Max = 1,
        Hint = SignOfLosses + " It is near 0.015 W/m2K2; a sheet may list it times 1000.")]
    public double A2 { get; init; }

    [Parameter("J/m3K", "What each m/s of wind adds to a1.", Default = "0", Min = 0, Max = 30,
        Hint = SignOfLosses + " It is in J/m3K, which is W/m2K for each m/s, and not in kJ.")]
    public double A3 { get; init; }

    [Parameter("The share of the sky's net long-wave radiation that acts on it.", Default = "0", Min = 0, Max = 1.5, Hint = Share)]
    public double A4 { get; init; }

    [Parameter("J/m2K", "The effective heat capacity, filled: a5 of an ISO 9806 sheet, such as 7 kJ/m2K.", Default = "0", Min = 0,
        Max = 1e6, Hint = "It is per m2. Sheets give it in J/m2K or in kJ/m2K: 7000 J/m2K is 7 kJ/m2K.")]
    public double A5 { get; init; }

    [Parameter("s/m", "What each m/s of wind takes from the efficiency.", Default = "0", Min = 0, Max = 0.2,
        Hint = SignOfLosses + " It is near 0.01 s/m; a sheet may list it in % or times 1000.")]
    public double A6 { get; init; }

    [Parameter("s/m", "What each m/s of wind takes from a4.", Default = "0", Min = 0, Max = 0.5,
        Hint = SignOfLosses + " It is near 0.05 s/m, whatever unit the sheet prints; it may be listed in % or times 1000.")]
    public double A7 { get; init; }

    [Parameter("W/m2K4", "The loss by the fourth power of the excess over the air.", Default = "0", Min = 0, Max = 1e-5,
        Hint = SignOfLosses + " It is near 1e-8 W/m2K4; a sheet may list it without its power of ten.")]
    public double A8 { get; init; }

    [Parameter("m/s", "Needed with a3, a6 or a7: the wind at which they add nothing. 3 m/s in ISO 9806:2017, 0 in earlier standards.",
        Min = 0, Max = 5)]
    public double? ReferenceWind { get; init; }

    [Parameter("The wind over it, as a share of its surface's. A weather file's is that at a height of 10 m.", Default = "1", Min = 0,
        Max = 2)]
    public double WindFactor { get; init; }

    [Parameter("degC", "At the start of the run, if it has a heat capacity.", Default = "20 degC")]
    public double InitialTemperature { get; init; }

    [Parameter("kg/s/m2", "The flow of the rating test, per m2 of one collector.", Default = "0.02 kg/s/m2", Above = 0,
        Hint = "Divide a sheet's flow by the area of its collector, as in '= 0.04 kg/s / 2 m2'.")]
    public double TestFlow { get; init; }

    [Parameter("J/kgK", "Of the fluid in the rating test.", Default = "4186 J/kgK", Min = 500, Max = 10_000)]
    public double TestSpecificHeat { get; init; }

    [Parameter(
        "The incidence angle modifier is K = 1 - b0 (1/cos(angle) - 1). Only tubes have a negative b0. Without b0 or a table, K is 1.",
        Min = -2, Max = 1, Hint = IncidenceAngleModifier.SignConvention)]
    public double? B0 { get; init; }

    [Parameter("The incidence angle modifier as a table, in place of b0.")]
    public ModifierTable? Modifier { get; init; }

    [Parameter("For tubes, in place of b0: the modifier by the sun's angle across them.")]
    public ModifierTable? Transversal { get; init; }

    [Parameter("For tubes: the modifier by the sun's angle along them.")]
    public ModifierTable? Longitudinal { get; init; }

    [Parameter("The direction in which its tubes run. Needed with two tables or a negative b0.")]
    public TubeAxis? Tubes { get; init; }

    [Parameter("Kd of an ISO 9806 sheet. Without it, the modifier for diffuse light follows from that for the beam.", Min = 0, Max = 2,
        Hint = Share)]
    public double? DiffuseModifier { get; init; }

    [Parameter("How many collectors the fluid passes one after the other.", Default = "1", Min = 1, Max = 100)]
    public int Series { get; init; }

    [Parameter("m", "For a loop without a pump: the height of its lower edge.", Default = "0 m")]
    public double Elevation { get; init; }

    [Parameter("m", "For a loop without a pump: its length up the slope.", Default = "2 m", Above = 0, Max = 20)]
    public double Length { get; init; }

    [Parameter("For a loop without a pump: the parallel tubes of the whole array. Assumed to be 8 for each metre of width, if left out.",
        Min = 1)]
    public int? Risers { get; init; }

    [Parameter("mm", "For a loop without a pump: the bore of a riser. The default is assumed.", Default = "8 mm", Min = 1, Max = 200)]
    public double RiserBore { get; init; }

    [Parameter("degC", "Without flow and hotter than this, it counts as stagnating.", Default = "100 degC")]
    public double StagnationThreshold { get; init; }

    [Passage]
    public Passage Fluid { get; } = new();

    [Output("W", "Sunlight absorbed. Without a5 it is times the heat removal factor, and 0 without flow.", Ledger = LedgerEntry.Gain)]
    public Output Absorbed { get; } = new();

    [Output("W", "Heat lost to the air and the sky, on the same terms.", Ledger = LedgerEntry.Loss)]
    public Output Loss { get; } = new();

    [Output("W", "The useful gain: the heat that it gives the stream.")]
    public Output Gain { get; } = new();

    [Output("", "1 while it stagnates, else 0.")]
    public Output Stagnating { get; } = new();

    private EfficiencyCurve Curve => new(A1, A2, A8, RatedOn ?? Thermal.RatedOn.Inlet, TestFlow * TestSpecificHeat);
}
