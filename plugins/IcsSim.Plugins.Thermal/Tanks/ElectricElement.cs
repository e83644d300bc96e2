namespace IcsSim.Plugins.Thermal;

/// <summary>
/// An element that heats the layers above it. It cuts out at the exact energy that brings its thermostat to the set point.
/// </summary>
internal sealed class ElectricElement(ElementSettings settings, TankShape shape, double layerCapacity)
{
    // The most that it may warm its zone in one step, and how finely a step's end must meet a switching point, in K.
    private const double LargestRise = 3;
    private const double Resolution = 0.1;

    private readonly int node = shape.NodeAt(settings.Height);
    private readonly int sensor = shape.NodeAt(settings.SensorHeight ?? settings.Height);
    private readonly double cutIn = settings.Setpoint - settings.DeadBand;
    private bool calling;
    private bool willCall;

    public void Start(double temperature) => calling = temperature < cutIn;

    /// <summary>The heat that the layers' means should allow for. It asks for steps that end near the cut-out.</summary>
    public (int Layer, double Power) Expect(ReadOnlySpan<double> start, double share, Step step)
    {
        var power = calling ? share * settings.Power : 0;
        if (power == 0)
        {
            return default;
        }

        var (needed, zone) = (EnergyToCutOut(start), (node + 1) * layerCapacity);
        step.Limit(Math.Clamp(needed, 5 * Resolution * zone, LargestRise * zone) / power);
        return (node, Math.Min(power, 2 * needed / step.Duration));
    }

    /// <summary>Asks for a step that ends just after the thermostat has cooled to the cut-in.</summary>
    public void WatchForCutIn(ReadOnlySpan<double> start, ReadOnlySpan<double> means, Step step)
    {
        if (!calling && start[sensor] - means[sensor] is > 0 and var halfFall)
        {
            step.Limit((start[sensor] - cutIn + Resolution + (halfFall / 20)) * step.Duration / (2 * halfFall));
        }
    }

    /// <summary>Heats and mixes the layers at the step's end, and returns its mean power.</summary>
    public double Heat(Span<double> end, double share, double duration)
    {
        var available = calling ? share * settings.Power * duration : 0;
        var needed = calling ? EnergyToCutOut(end) : 0;
        var energy = Math.Min(available, needed);
        end[node] += energy / layerCapacity;
        Buoyancy.Mix(end);
        willCall = calling ? needed > available : end[sensor] < cutIn;
        return energy / duration;
    }

    public void Commit() => calling = willCall;

    private double EnergyToCutOut(ReadOnlySpan<double> layers)
    {
        var shortfall = 0.0;
        for (var i = 0; i <= node && layers[sensor] < settings.Setpoint; i++)
        {
            shortfall += Math.Max(0, settings.Setpoint - layers[i]);
        }

        return shortfall * layerCapacity;
    }
}
