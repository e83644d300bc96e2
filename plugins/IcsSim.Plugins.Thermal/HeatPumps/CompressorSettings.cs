namespace IcsSim.Plugins.Thermal;

/// <summary>What a datasheet says of a heat pump, whatever its condenser.</summary>
internal sealed class CompressorSettings
{
    [Parameter("Its test points: one from a datasheet, or a whole map. Points of the same air temperature form a row.")]
    public required IReadOnlyList<TestPoint> Performance { get; init; }

    [Parameter("degC", "It is locked out in colder air. Without it there is no limit.")]
    public double? MinAir { get; init; }

    [Parameter("degC", "It is locked out in warmer air. Without it there is no limit.")]
    public double? MaxAir { get; init; }

    [Parameter("K", "During a call, a lock-out begins this far outside those limits, and ends this far inside.", Default = "1 K", Min = 0)]
    public double LockOutBand { get; init; }

    /// <summary>Why it cannot work; null if it can.</summary>
    public string? Fault()
    {
        var twice = Performance.FirstOrDefault(
            point => Performance.Count(other => other.Air == point.Air && other.Water == point.Water) > 1);
        return Performance.Count == 0
            ? "'performance' needs a test point, such as { air: 15 degC, water: 40 degC, cop: 3.2, power: 500 W }."
            : Performance.Any(point => point.Power is null == point.Heat is null)
                ? "Each test point needs either 'power', the electricity drawn, or 'heat', the heat given."
            : twice is not null ? $"Two test points are for air at {twice.Air:0.##} degC and water at {twice.Water:0.##} degC. Remove one."
            : Performance.FirstOrDefault(point => point.Cop * (point.Water - point.Air) > point.Water + 273.15) is { } magic
                ? $"No heat pump has a COP of {magic.Cop:0.##} from air at {magic.Air:0.##} degC to water at {magic.Water:0.##} degC: "
                    + $"Carnot's limit is {(magic.Water + 273.15) / (magic.Water - magic.Air):0.#}. Check that test point."
            : MinAir >= MaxAir ? $"min_air ({MinAir:0.##} degC) must lie below max_air ({MaxAir:0.##} degC)."
            : null;
    }
}

/// <summary>A heat pump's steady performance at one pair of temperatures.</summary>
internal sealed class TestPoint
{
    [Parameter("degC", "Of the air that enters the evaporator.", Min = -50, Max = 60)]
    public double Air { get; init; }

    [Parameter("degC", "Of the water at the condenser.", Min = 0, Max = 100)]
    public double Water { get; init; }

    [Parameter("Heat over electricity.", Above = 0, Max = 15)]
    public double Cop { get; init; }

    [Parameter("kW", "The electricity that it draws, with its fan and pump.", Above = 0)]
    public double? Power { get; init; }

    [Parameter("kW", "The heat that it gives, in place of 'power'.", Above = 0)]
    public double? Heat { get; init; }
}
