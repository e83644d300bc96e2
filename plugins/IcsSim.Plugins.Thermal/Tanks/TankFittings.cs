namespace IcsSim.Plugins.Thermal;

/// <summary>A pair of ports through which a circuit exchanges water with a tank.</summary>
internal sealed class PortPair
{
    [Parameter("The height at which water enters: 0 is the floor and 1 the lid.", Min = 0, Max = 1)]
    public double Inlet { get; init; }

    [Parameter("The height at which it leaves.", Min = 0, Max = 1)]
    public double Outlet { get; init; }

    [Parameter("Whether the water sinks from the inlet's height, without mixing, to the first layer that is no warmer.", Default = "false")]
    public bool Stratifier { get; init; }
}

/// <summary>An immersed heat exchanger.</summary>
internal sealed class CoilSettings
{
    [Parameter("The height at which the fluid enters the coil: 0 is the floor and 1 the lid.", Default = "0.3", Min = 0, Max = 1)]
    public double Inlet { get; init; }

    [Parameter("The height at which it leaves.", Default = "0", Min = 0, Max = 1)]
    public double Outlet { get; init; }

    [Parameter("W/K", "The conductance between the fluid and the tank.", Above = 0)]
    public double? Ua { get; init; }

    [Parameter("A constant effectiveness, in place of 'ua'.", Above = 0, Max = 1)]
    public double? Effectiveness { get; init; }

    [Parameter("mm", "For a loop without a pump: the tube's bore. The default is assumed.", Default = "25 mm", Min = 1)]
    public double Bore { get; init; }

    [Parameter("m", "For a loop without a pump: the tube's length. The default is assumed.", Default = "8 m", Above = 0)]
    public double Length { get; init; }
}

/// <summary>A jacket round a tank's shell.</summary>
internal sealed class MantleSettings
{
    [Parameter("The height at which the fluid enters the mantle: 0 is the floor and 1 the top.", Default = "1", Min = 0, Max = 1)]
    public double Inlet { get; init; }

    [Parameter("The height at which it leaves.", Default = "0", Min = 0, Max = 1)]
    public double Outlet { get; init; }

    [Parameter("W/m2K", "The conductance for each m2 of shell between those heights. The default is assumed.",
        Default = "120 W/m2K", Above = 0)]
    public double U { get; init; }

    [Parameter("W/K", "The whole conductance, in place of 'u'.", Above = 0)]
    public double? Ua { get; init; }

    [Parameter("mm", "For a loop without a pump: the bore of its two connections. The default is assumed.", Default = "20 mm", Min = 1)]
    public double Bore { get; init; }
}

/// <summary>An electric element with its thermostat.</summary>
internal sealed class ElementSettings
{
    [Parameter("kW", "Its rating.", Above = 0)]
    public double Power { get; init; }

    [Parameter("Its height: 0 is the floor and 1 the lid. It heats the water above it.", Default = "0.5", Min = 0, Max = 1)]
    public double Height { get; init; }

    [Parameter("The thermostat's height, at or above the element. Without it, the element's.", Min = 0, Max = 1)]
    public double? SensorHeight { get; init; }

    [Parameter("With this, the thermostat reads the mean from its height up to here.", Min = 0, Max = 1)]
    public double? SensorTop { get; init; }

    [Parameter("degC", "The thermostat cuts out here.")]
    public double Setpoint { get; init; }

    [Parameter("K", "It cuts in this far below the set point.", Default = "5 K", Min = 0.1)]
    public double DeadBand { get; init; }

    /// <summary>Why it could never cut out; null if it can.</summary>
    public string? Fault(double reliefTemperature) =>
        SensorHeight < Height ? "The thermostat lies below the element, where its heat never arrives. Raise sensor_height."
        : SensorTop < (SensorHeight ?? Height) ? "sensor_top lies below the thermostat's height. Raise it."
        : Setpoint > reliefTemperature ? "The element's setpoint lies above the relief_temperature, so it would never cut out."
        : null;
}
