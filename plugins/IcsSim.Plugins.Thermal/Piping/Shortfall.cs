namespace IcsSim.Plugins.Thermal;

/// <summary>Adds up the heat that an in-line heater failed to give, and warns of it.</summary>
internal struct Shortfall
{
    private double seconds;
    private double energy;

    /// <summary>Books a step in which this many watts were lacking.</summary>
    public void Note(double unmet, Step step)
    {
        seconds += unmet > 0 ? step.Duration : 0;
        energy += unmet * step.Duration;
    }

    public readonly void Report(ComponentContext context, string cause = "It is too small to reach its set point")
    {
        if (seconds > 0)
        {
            context.Warn(
                $"{cause} for {seconds / 3600:0.#} h, and falls short by {energy / 3.6e6:0.#} kWh. "
                + "That heat is missing from the load and from the auxiliary energy, which flatters the solar fraction.");
        }
    }
}
