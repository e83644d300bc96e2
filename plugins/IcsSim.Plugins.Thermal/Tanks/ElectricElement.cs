namespace IcsSim.Plugins.Thermal;

/// <summary>An element with its thermostat. It heats its own layer, and buoyancy carries the heat upwards.</summary>
internal sealed class ElectricElement(ElementSettings settings, Input enabled, TankShape shape, ComponentContext context)
{
    private readonly Switch thermostat = context.AddSwitch(onAbove: settings.DeadBand, offBelow: 0, resolution: 0.002);

    public int Layer { get; } = shape.NodeAt(settings.Height);

    public LayerMean Sensor { get; } = new(shape, settings.SensorHeight ?? settings.Height, settings.SensorTop);

    /// <summary>The share of the time for which it is enabled and its thermostat calls for heat.</summary>
    public double Calling => thermostat.On * enabled.Value;

    /// <summary>In W.</summary>
    public double Rating => settings.Power;

    public void Sense(ReadOnlySpan<double> layers) => thermostat.Value = settings.Setpoint - Sensor.Of(layers);
}
