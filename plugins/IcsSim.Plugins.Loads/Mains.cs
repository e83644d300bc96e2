namespace IcsSim.Plugins.Loads;

[Component("mains", "The cold water supply, at which open circuits begin. Unless a temperature is given, it follows the seasons of "
    + "the deck's weather, by the correlation of Burch and Christensen.")]
internal sealed class Mains : Component, IWaterSource
{
    private Clock clock = null!;
    private double annualMean;
    private double range;
    private int daysAtFreezing;

    [Input("degC", "A constant or a signal, in place of the correlation. Above 100 degC it is taken to be under pressure.",
        Name = "temperature", Optional = true, Min = 0, Max = 250)]
    public Input Given { get; } = new();

    [Parameter("The weather whose monthly air temperatures drive the correlation.")]
    public IClimate? Climate { get; init; }

    [Output("degC", "The temperature of the water.")]
    public Output Temperature { get; } = new();

    public override void Start(ComponentContext context)
    {
        clock = context.Clock;
        if (Given.IsConnected)
        {
            Temperature.Value = Given.Value;
            return;
        }

        if (Climate is null)
        {
            throw context.Error(
                null, $"'{context.Name}' needs a temperature, as in 'temperature: 15 degC', or weather to derive one from.");
        }

        var months = Climate.MonthlyMeanTemperatures;
        if (months.Count != 12 || !months.All(double.IsFinite))
        {
            throw context.Error(null,
                $"The weather does not cover all twelve months, so '{context.Name}' needs a temperature, as in 'temperature: 15 degC'.");
        }

        annualMean = Enumerable.Range(0, clock.DaysInYear).Average(day => months[clock.Month(day * Clock.Day) - 1]);
        range = months.Max() - months.Min();
        context.Note($"The mains temperature follows Burch and Christensen, from a mean air temperature of {annualMean:0.0} degC.");
    }

    public override double Advance(double time)
    {
        if (Given.IsConnected)
        {
            return double.PositiveInfinity;
        }

        var temperature = BurchChristensen.Temperature(clock.DayOfYear(time), annualMean, range, Climate!.Latitude < 0);
        if (temperature < 0 && time < clock.End)
        {
            daysAtFreezing++;
        }

        Temperature.Value = Math.Max(0, temperature);
        return (Math.Floor(time / Clock.Day) + 1) * Clock.Day;
    }

    public override void Evaluate(Step step)
    {
        if (Given.IsConnected)
        {
            Temperature.Value = Given.Value;
        }
    }

    public override void Finish(ComponentContext context)
    {
        if (daysAtFreezing > 0)
        {
            context.Warn($"The mains correlation fell below freezing on {daysAtFreezing} days, on which 0 degC was used. "
                + "Give the site's own figure, as in 'temperature: 5 degC'.");
        }
    }
}
