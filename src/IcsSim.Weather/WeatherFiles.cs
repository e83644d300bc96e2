using IcsSim.Data;

namespace IcsSim.Weather;

/// <summary>Serves weather to components.</summary>
internal sealed class WeatherFiles(ISharedCache cache) : IWeatherFiles
{
    public IWeather Read(ComponentContext context, FileName file, WeatherOptions? options = null)
    {
        var path = context.FindFile(file, "weather");
        var year = cache.GetOrAdd((FileVersion.Of(path), options ?? new WeatherOptions()), () => WeatherYear.Read(path, options));
        context.Note($"Weather: {year.Description}.");
        foreach (var warning in year.Warnings)
        {
            context.Warn(warning);
        }

        return new ServedYear(year, cache);
    }

    private sealed class ServedYear(WeatherYear year, ISharedCache cache) : IWeather
    {
        public Site Site => year.Site;

        public int DaysInYear => year.DaysInYear;

        public IReadOnlyList<double>? MonthlyMeanTemperatures => year.Columns.Temperature is null ? null : year.MonthlyTemperatures;

        public bool HasWind => year.Columns.Wind is not null;

        public bool HasTerrainShade => year.HasTerrainShade;

        public IWeatherCursor Follow(Clock clock) => new WeatherCursor(year, clock.WeatherStep);

        public IPlaneCursor Follow(Clock clock, Plane plane) => new PlaneCursor(year, clock.WeatherStep, plane, cache);

        public IPlaneCursor Follow(Clock clock, Plane plane, IShade shade) =>
            new ShadedCursor(year, clock.WeatherStep, plane, Follow(clock, plane), shade);
    }
}
