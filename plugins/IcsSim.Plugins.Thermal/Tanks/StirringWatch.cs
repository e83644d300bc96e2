namespace IcsSim.Plugins.Thermal;

/// <summary>
/// Counts an element's heat while a loop pours cool water in above it, and so carries that heat down. How often this happens depends on the
/// weak sun at the ends of the day, which a long step does not follow.
/// </summary>
internal struct StirringWatch
{
    // In seconds. A step this short follows the sun well enough.
    private const double ShortStep = 900;

    // Of the heat that the tank's elements and streams bring.
    private const double ReportedShare = 0.03;

    private double stirred;
    private double brought;

    public void Note(ElectricElement[] elements, double power, ReadOnlySpan<TankPort> ports, ReadOnlySpan<double> layers, Step step)
    {
        var stirs = false;
        foreach (var port in ports)
        {
            brought += Math.Max(port.Passage.InletTemperature - port.Passage.OutletTemperature, 0) * port.Passage.CapacityRate * step.Duration;
            foreach (var element in elements)
            {
                stirs |= port.Passage is { IsClosedLoop: true, Flow: > 0 } && element.Calling > 0 && port.Outlet > element.Layer
                    && port.EnteredDownTo(element.Layer, layers) > 0 && port.Passage.InletTemperature < layers[element.Layer];
            }
        }

        (stirred, brought) = (stirred + (stirs ? power * step.Duration : 0), brought + (power * step.Duration));
    }

    public readonly void Report(ComponentContext context)
    {
        if (stirred > ReportedShare * brought && context.Clock.Step > ShortStep)
        {
            context.Warn($"Its element gives {stirred / 3.6e6:0.#} kWh while a loop pours cooler water in above it and stirs that heat down. "
                + "Such a plant is sensitive to the sun's course within the hour. Run it with a step of 15 min or less, or with --verify.");
        }
    }
}
