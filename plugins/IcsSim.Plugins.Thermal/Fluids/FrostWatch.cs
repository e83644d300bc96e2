namespace IcsSim.Plugins.Thermal;

/// <summary>Counts the time that a liquid spends below its freezing point, where a model without latent heat no longer holds.</summary>
internal struct FrostWatch
{
    private double seconds;

    public void Note(double temperature, Fluid fluid, Step step)
    {
        if (temperature < fluid.FreezingPoint)
        {
            seconds += step.Duration;
        }
    }

    public readonly void Report(ComponentContext context, Fluid fluid)
    {
        if (seconds > 0)
        {
            context.Warn(
                $"It is colder than the freezing point of {fluid.Name} ({fluid.FreezingPoint:0.#} degC) for {seconds / 3600:0.#} h. "
                + "Freezing is not modelled.");
        }
    }
}
