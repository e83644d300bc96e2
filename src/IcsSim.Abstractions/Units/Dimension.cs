namespace IcsSim;

/// <summary>The powers of the base quantities. Angle counts as one, so that degrees cannot pass for a plain number.</summary>
internal readonly record struct Dimension(int Length = 0, int Mass = 0, int Time = 0, int Temperature = 0, int Angle = 0)
{
    public static readonly Dimension None;
    public static readonly Dimension Seconds = new(Time: 1);
    public static readonly Dimension Kelvins = new(Temperature: 1);
    public static readonly Dimension Radians = new(Angle: 1);

    private static readonly (string Symbol, string Name)[] Familiar =
    [
        ("m", "a length"), ("m2", "an area"), ("m3", "a volume"), ("kg", "a mass"), ("s", "a duration"),
        ("K", "a temperature difference"), ("rad", "an angle"), ("J", "an energy"), ("W", "a power"),
        ("kg/s", "a mass flow"), ("m3/s", "a volume flow"), ("m/s", "a speed"), ("W/m2", "an irradiance"),
        ("J/m2", "an irradiation"), ("W/K", "a conductance"), ("W/m2K", "a conductance per area"),
        ("W/mK", "a conductance per length"), ("J/K", "a heat capacity"), ("J/kgK", "a specific heat"),
        ("kg/m3", "a density"), ("kg/s/m2", "a mass flow per area"), ("W/m2K2", "a curvature of heat loss"),
        ("1/J", "an amount per energy"), ("Pa", "a pressure"),
    ];

    private static Dimension[]? familiarDimensions;

    /// <summary>The coherent SI unit, such as <c>W/m2K</c>.</summary>
    public string Symbol => Find()?.Symbol ?? BaseSymbol();

    /// <summary>The quantity in words, for messages.</summary>
    public string Name => this == None ? "a plain number" : Find()?.Name ?? $"a quantity in {BaseSymbol()}";

    public static Dimension operator *(Dimension a, Dimension b) =>
        new(a.Length + b.Length, a.Mass + b.Mass, a.Time + b.Time, a.Temperature + b.Temperature, a.Angle + b.Angle);

    public static Dimension operator /(Dimension a, Dimension b) => a * b.Power(-1);

    public Dimension Power(int n) => new(Length * n, Mass * n, Time * n, Temperature * n, Angle * n);

    /// <summary>Null where the exponent would leave a fractional power.</summary>
    public Dimension? Power(double exponent)
    {
        double[] powers = [Length * exponent, Mass * exponent, Time * exponent, Temperature * exponent, Angle * exponent];
        if (!powers.All(power => Math.Abs(power - Math.Round(power)) < 1e-9 && Math.Abs(power) < 100))
        {
            return null;
        }

        var whole = Array.ConvertAll(powers, power => (int)Math.Round(power));
        return new Dimension(whole[0], whole[1], whole[2], whole[3], whole[4]);
    }

    private (string Symbol, string Name)? Find()
    {
        // Not in a static initializer, since the units' own tables need dimensions.
        familiarDimensions ??= Array.ConvertAll(Familiar, entry => Unit.Parse(entry.Symbol).Dimension);
        for (var i = 0; i < Familiar.Length; i++)
        {
            if (familiarDimensions[i] == this)
            {
                return Familiar[i];
            }
        }

        return null;
    }

    private string BaseSymbol()
    {
        (string Symbol, int Power)[] parts = [("kg", Mass), ("m", Length), ("s", Time), ("K", Temperature), ("rad", Angle)];
        string Side(int sign) => string.Join('.', parts
            .Where(part => part.Power * sign > 0)
            .Select(part => part.Power * sign == 1 ? part.Symbol : $"{part.Symbol}{part.Power * sign}"));
        var (above, below) = (Side(1), Side(-1));
        return below.Length == 0 ? above : $"{(above.Length == 0 ? "1" : above)}/{below}";
    }
}
