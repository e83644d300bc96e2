using IcsSim.Weather;

namespace IcsSim.Plugins.Climate;

[Component("weather", "A year of weather from a file, or generated from a monthly climate. The year repeats for as long as the run lasts.")]
internal sealed class WeatherSource(IWeatherFiles files) : Component, IClimate
{
    private const double AssumedWind = 2;

    private IWeatherCursor cursor = null!;

    [Parameter("An EPW, TMY2, TMY3, NSRDB/SAM or PVGIS file, a monthly climate in YAML, or a bundled climate such as athens.")]
    public FileName File { get; init; } = null!;

    [Parameter("Chooses the year that is generated from a monthly climate. It has no effect on other files.", Default = "1")]
    public int Seed { get; init; }

    [Parameter("Added to the time of every record, as in -30 min; auto finds the shift at which the radiation fits the sun best.")]
    public string? TimeShift { get; init; }

    [Parameter(
        "h",
        "How far the site's standard time is ahead of UTC. Records in UTC are converted to it; otherwise it replaces the file's zone.",
        Min = -12, Max = 14)]
    public double? UtcOffset { get; init; }

    [Parameter("degC", "A constant air temperature, required by a file that has none.", Name = "air_temperature", Min = -90, Max = 60)]
    public double? AssumedTemperature { get; init; }

    [Output("degC", "Of the outdoor air.")]
    public Output AirTemperature { get; } = new();

    [Output("m/s", "As the file gives it, usually at a height of 10 m.")]
    public Output WindSpeed { get; } = new();

    [Output("W/m2", "Global irradiance on the horizontal.")]
    public Output Ghi { get; } = new();

    [Output("W/m2", "Beam irradiance normal to the sun.")]
    public Output Dni { get; } = new();

    [Output("W/m2", "Diffuse irradiance on the horizontal.")]
    public Output Dhi { get; } = new();

    [Output("deg", "The sun's angle from the vertical, at the middle of the sunlit part of the interval.")]
    public Output SunZenith { get; } = new();

    [Output("deg", "The sun's bearing, clockwise from north, at the same moment.")]
    public Output SunAzimuth { get; } = new();

    public int DaysInYear => Year.DaysInYear;

    public double Latitude => double.DegreesToRadians(Year.Site.Latitude);

    public IReadOnlyList<double> MonthlyMeanTemperatures { get; private set; } = [];

    internal IWeather Year { get; private set; } = null!;

    public override void Initialize(ComponentContext context)
    {
        var name = Path.GetFileName(context.FindFile(File, "weather"));
        Year = files.Read(context, File, Options(context));
        MonthlyMeanTemperatures = Year.MonthlyMeanTemperatures ?? AssumeTemperature(context, name);
        if (Year.MonthlyMeanTemperatures is not null && AssumedTemperature is not null)
        {
            context.Warn($"The parameter air_temperature is not used, since {name} has temperatures of its own.");
        }

        if (!Year.HasWind)
        {
            context.Warn($"{name} has no wind speed; {AssumedWind} m/s is assumed.");
        }
    }

    public override void Start(ComponentContext context) => cursor = Year.Follow(context.Clock);

    public override double Advance(double time)
    {
        var end = cursor.MoveTo(time);
        ref readonly var now = ref cursor.Conditions;
        (Ghi.Value, Dni.Value, Dhi.Value) = (now.Ghi, now.Dni, now.Dhi);
        (AirTemperature.Value, WindSpeed.Value) = Completed(now.AirTemperature, now.WindSpeed);
        (SunZenith.Value, SunAzimuth.Value) = (now.SunZenith, now.SunAzimuth);
        return end;
    }

    /// <summary>The file's values, or those that are assumed where it has none.</summary>
    internal (double Air, double Wind) Completed(double air, double wind) =>
        (double.IsNaN(air) ? AssumedTemperature.GetValueOrDefault() : air, double.IsNaN(wind) ? AssumedWind : wind);

    private WeatherOptions Options(ComponentContext context)
    {
        var options = new WeatherOptions { Seed = Seed, UtcOffset = UtcOffset / 3600 };
        try
        {
            return TimeShift is null ? options : options.WithTimeShift(TimeShift);
        }
        catch (FormatException exception)
        {
            throw context.Error(nameof(TimeShift), exception.Message);
        }
    }

    private double[] AssumeTemperature(ComponentContext context, string name)
    {
        var air = AssumedTemperature ?? throw context.Error(
            nameof(File), $"{name} has no air temperature. Use a file that has, or assume a constant one with 'air_temperature: 10 degC'.");
        context.Warn($"{name} has no air temperature; a constant {air:0.#} degC is assumed, as the deck says.");
        return [.. Enumerable.Repeat(air, 12)];
    }
}
