namespace IcsSim.Plugins.Thermal;

/// <summary>A tank's own heat pump, with the controller that shares the work between it, its backup and the tank's elements.</summary>
internal sealed class WrappedHeatPump
{
    // In K: the most that the condenser may warm a layer in one step, since the layers' shares of its heat follow their temperatures.
    private const double MostRise = 4;

    private readonly WrappedHeatPumpSettings settings;
    private readonly Compressor compressor;
    private readonly LayerMean condenser;
    private readonly LayerMean[] sensors;
    private readonly Switch call;
    private readonly Switch boost;
    private readonly Output power, airHeat, heat, running;
    private readonly double[] weights;
    private readonly int backupLayer;
    private double called, backupShare, elementShare, air, water;

    public WrappedHeatPump(WrappedHeatPumpSettings settings, TankShape shape, ComponentContext context)
    {
        (this.settings, compressor) = (settings, new Compressor(settings.Compressor, context));
        (condenser, sensors) = (settings.Condenser.In(shape), [.. settings.Sensors.Select(sensor => sensor.In(shape))]);
        (call, boost) = (context.AddSwitch(0, 0, resolution: 0.01), context.AddSwitch(0, 0, resolution: 0.01));
        weights = new double[condenser.Lowest + 1];
        backupLayer = settings.Backup is { } backup ? shape.NodeAt(backup.Height) : condenser.Lowest;
        power = context.AddOutput("heat_pump_power", Unit.Parse("W"), LedgerEntry.Gain);
        airHeat = context.AddOutput("heat_pump_air_heat", Unit.Parse("W"), LedgerEntry.Gain);
        heat = context.AddOutput("heat_pump_heat", Unit.Parse("W"));
        running = context.AddOutput("heat_pump_running", Unit.None);
    }

    public bool IsRunning => running.Value > 0;

    /// <summary>In W.</summary>
    public double BackupPower => backupShare * (settings.Backup?.Power ?? 0);

    /// <summary>
    /// A layer's weight in the condenser's heat: max(0, set - T) / (1 + exp((T - T_foot) / 3.773 K - 2.778)), with temperatures in degC.
    /// So the heat goes to water that is at most some 10 K warmer than that at the condenser's foot. It is the distribution of
    /// HPWHsim 1.25 (Ecotope) for a condenser round the lowest third of a tank.
    /// </summary>
    public static double EcotopeWeight(double layer, double foot, double setpoint) =>
        Math.Max(setpoint - layer, 0) / (1 + Math.Exp(((layer - foot) / 3.773) - 2.778));

    /// <summary>Decides what runs, and returns the share of the time that is left to the tank's elements.</summary>
    /// <param name="enabled">The share of the time for which the heat pump and its backup may run.</param>
    /// <param name="elementsCall">The share for which an element of the tank calls.</param>
    public double Dispatch(double enabled, double elementsCall)
    {
        var (boosting, yields) = (boost.On * enabled, settings.Priority == HeaterPriority.Elements ? elementsCall : 0);
        called = call.On * enabled;
        running.Value = Math.Min(called * (1 - compressor.LockedOut), 1 - Math.Max(boosting, yields));
        var left = settings.Priority == HeaterPriority.HeatPump ? 1 - running.Value : 1;
        elementShare = Math.Min(elementsCall, left);
        backupShare = Math.Min(Math.Max(called * compressor.LockedOut, boosting), 1 - elementShare);
        return left;
    }

    /// <summary>Gives the layers the heat of condenser and backup, as it is at these temperatures of the layers and the air.</summary>
    public void Heat(MixedVolumes layers, ReadOnlySpan<double> temperatures, double airTemperature, Step step)
    {
        (air, water) = (airTemperature, condenser.Of(temperatures));
        var (drawn, cop) = IsRunning ? compressor.Map.At(air, water) : default;
        power.Value = running.Value * drawn;
        (heat.Value, airHeat.Value) = (power.Value * cop, power.Value * (cop - 1));
        layers.Heat(backupLayer, BackupPower);
        if (!IsRunning || step.IsInstant)
        {
            return;
        }

        // The foot keeps a trace of weight, and so takes the heat of a trial step that goes past the set point.
        var (sum, foot) = (0.0, weights.Length - 1);
        for (var i = 0; i <= foot; i++)
        {
            sum += weights[i] = EcotopeWeight(temperatures[i], temperatures[foot], settings.Setpoint) + (i == foot ? 1e-9 : 0);
        }

        for (var i = 0; i <= foot; i++)
        {
            layers.Heat(i, heat.Value * weights[i] / sum);
        }

        step.Limit(MostRise * layers.Capacity * Math.Max(sum / weights[foot], 1) / heat.Value);
    }

    /// <summary>Keeps steps short enough for the layers that the switches read.</summary>
    public void Watch(MixedVolumes layers)
    {
        layers.Watch(condenser.Lowest, isOutlet: false);
        layers.Watch(backupLayer, isOutlet: false);
        foreach (var sensor in sensors)
        {
            sensor.Watch(layers);
        }
    }

    public void Sense(ReadOnlySpan<double> layers)
    {
        var start = double.NegativeInfinity;
        for (var i = 0; i < sensors.Length; i++)
        {
            start = Math.Max(start, settings.Setpoint - settings.Sensors[i].DeadBand - sensors[i].Of(layers));
        }

        compressor.Sense(air, called > 0);
        call.Value = Latch.Value(call, start, settings.Setpoint - layers[compressor.LockedOut > 0 ? backupLayer : condenser.Lowest]);
        boost.Value = settings.Backup?.BoostBelow is not { } limit ? double.NegativeInfinity : Latch.Value(
            boost,
            elementShare > 0 ? double.PositiveInfinity : double.NegativeInfinity,
            Math.Min(settings.Setpoint - layers[backupLayer], limit - layers[^1]));
    }

    public void Commit(Step step) => compressor.Commit(step, called, running.Value, air, water);

    public void Report(bool tankHasElement) => compressor.Report(standsAlone: !tankHasElement && settings.Backup is null);
}
