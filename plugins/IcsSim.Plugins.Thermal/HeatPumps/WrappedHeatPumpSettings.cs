namespace IcsSim.Plugins.Thermal;

/// <summary>Which goes first when a tank's heat pump and its elements both call.</summary>
internal enum HeaterPriority
{
    HeatPump,
    Elements,
    None,
}

/// <summary>A heat pump whose condenser is wrapped round a tank, or lies in it.</summary>
internal sealed class WrappedHeatPumpSettings
{
    [Parameter("Its performance and its lock-outs. The water of a test point is the mean beside the condenser.")]
    public required CompressorSettings Compressor { get; init; }

    [Parameter("Where the condenser lies.", Default = "{ height: 0, top: 0.33 }")]
    public required TankZone Condenser { get; init; }

    [Parameter("degC", "It stops when the water at the condenser's foot, and so all above it, has reached this.")]
    public double Setpoint { get; init; }

    [Parameter("It starts when any of these calls.")]
    public required IReadOnlyList<StartSensor> Sensors { get; init; }

    [Parameter("Which heats while the other waits, the heat pump or the tank's elements. With none, both heat.", Default = "heat-pump")]
    public HeaterPriority Priority { get; init; }

    [Parameter("An element without a thermostat of its own, which serves the heat pump's calls during a lock-out.")]
    public BackupSettings? Backup { get; init; }

    /// <summary>Why it cannot work; null if it can.</summary>
    public string? Fault(double reliefTemperature) => Compressor.Fault() ?? Condenser.Fault() ?? (
        Sensors.Count == 0 ? "The heat pump needs a sensor to start it, such as { height: 0.3, dead_band: 8 K }."
        : Setpoint > reliefTemperature ? "The heat pump's setpoint lies above the relief_temperature, so it would never stop."
        : Sensors.Select(sensor => sensor.Fault()).FirstOrDefault(fault => fault is not null));
}

/// <summary>A sensor that starts a heat pump.</summary>
internal sealed class StartSensor : TankZone
{
    [Parameter("K", "It calls this far below the set point.", Min = 0.5)]
    public double DeadBand { get; init; }
}

/// <summary>An element that a heat pump's controller switches.</summary>
internal sealed class BackupSettings
{
    [Parameter("kW", "Its rating. Its heat is part of element_power.", Above = 0)]
    public double Power { get; init; }

    [Parameter("Its height: 0 is the floor and 1 the lid. It heats the water above it to the set point.", Min = 0, Max = 1)]
    public double Height { get; init; }

    [Parameter("degC", "With this, it also follows the tank's elements, ahead of the compressor, while the tank's bottom is colder.")]
    public double? BoostBelow { get; init; }
}
