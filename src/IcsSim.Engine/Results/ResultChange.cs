namespace IcsSim.Engine;

/// <summary>How far one result moved when its deck ran with shorter steps.</summary>
public sealed class ResultChange
{
    private const double LargeForFraction = 0.005;
    private const double LargeShareOfEnergy = 0.01;
    private const double NotableShareOfThroughput = 0.001;
    private const double RoundingShareOfThroughput = 1e-9;

    internal ResultChange(string name, Quantity value, double finerValue, double throughput)
    {
        (Name, Value, FinerValue) = (name, value, value with { Value = finerValue });
        var (size, moved) = (Math.Abs(Value.Si), Math.Abs(FinerValue.Si - Value.Si));
        var isEnergy = value.Unit.Dimension == Unit.Parse("J").Dimension;
        var isRounding = name == ResultPlan.BalanceResidual || size <= (isEnergy ? RoundingShareOfThroughput * throughput : 0);
        RelativeChange = isRounding || value.Unit.IsTemperature ? double.NaN : Change / Math.Abs(value.Value);
        IsLarge = double.IsFinite(value.Value) != double.IsFinite(finerValue)
            || (isEnergy && moved > LargeShareOfEnergy * size && moved > NotableShareOfThroughput * throughput)
            || (value.Unit.Symbol is "" or "%" && moved > LargeForFraction * Math.Max(1, size));
    }

    /// <summary>The result's name in the deck.</summary>
    public string Name { get; }

    /// <summary>At the deck's step.</summary>
    public Quantity Value { get; }

    /// <summary>At the shorter step.</summary>
    public Quantity FinerValue { get; }

    /// <summary>The finer value less the value, in their unit.</summary>
    public double Change => FinerValue.Value - Value.Value;

    /// <summary>The change as a share of the value's size. NaN for a temperature, a value of zero, and the ledger's residual.</summary>
    public double RelativeChange { get; }

    /// <summary>
    /// A fraction moved by over 0.005, or a plain number above 1 by that share of itself; an energy moved by over 1 % of itself and
    /// 0.1 % of the ledger's throughput; or the result is defined in only one of the runs.
    /// </summary>
    public bool IsLarge { get; }
}
