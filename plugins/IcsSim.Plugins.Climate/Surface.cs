using IcsSim.Weather;

namespace IcsSim.Plugins.Climate;

[Component("surface", "A plane in the open, such as a roof: the incidence angle, and the beam, sky and ground radiation that reach it.")]
internal sealed class Surface : Component, ISurface
{
    private IPlaneCursor cursor = null!;
    private SurfaceConditions conditions;

    // Null on a clean plane without shade.
    private LightLosses? losses;

    [Parameter("The weather in which it stands.")]
    public WeatherSource Weather { get; init; } = null!;

    [Parameter("deg", "From the horizontal.", Min = 0, Max = 180)]
    public double Tilt { get; init; }

    [Parameter("deg", "The way it faces, clockwise from north, or a compass word such as south.", Default = "180 deg", Min = 0, Max = 360,
        Hint = "Azimuth runs clockwise from north: east is 90 deg, south 180 deg and west 270 deg.")]
    public double Azimuth { get; init; }

    [Parameter("How diffuse radiation is spread over the sky.", Default = "perez")]
    public SkyModel Sky { get; init; }

    [Parameter("The share of radiation that the ground reflects.", Default = "0.2", Min = 0, Max = 1)]
    public double Albedo { get; init; }

    [Parameter("The line of distant hills, as in { azimuths: [east, south, west], elevations: [4 deg, 12 deg, 6 deg] }.")]
    public HorizonLine? Horizon { get; init; }

    [Parameter("Houses and trees, as in [{ from: 100 deg, to: 130 deg, height: 6 m, distance: 15 m }].")]
    public IReadOnlyList<Obstacle>? Obstacles { get; init; }

    [Parameter("Rows on level ground that shade one another. The surface gives their mean.")]
    public Rows? Rows { get; init; }

    [Parameter("The share of the light that is lost to dirt, such as 3 %. Clean glass has 0.", Default = "0", Min = 0, Max = 0.49,
        Hint = "It is the share that is lost, not the share that passes: for a soiling factor of 0.97, write 3 %.")]
    public double Soiling { get; init; }

    [Output("W/m2", "All irradiance on the plane. This and its three parts are what shade and soiling leave.")]
    public Output Irradiance { get; } = new();

    [Output("W/m2", "Beam irradiance on the plane.")]
    public Output Beam { get; } = new();

    [Output("W/m2", "Diffuse irradiance from the sky, its circumsolar part included.")]
    public Output SkyDiffuse { get; } = new();

    [Output("W/m2", "Irradiance that the ground reflects onto the plane.")]
    public Output GroundReflected { get; } = new();

    [Output("W/m2", "Irradiance that the horizon, obstacles and rows take away.")]
    public Output ShadeLoss { get; } = new();

    [Output("W/m2", "Irradiance that dirt takes away, of what the shade leaves.")]
    public Output SoilingLoss { get; } = new();

    [Output("deg", "Between the sun and the plane's normal; above 90 deg the sun is behind it.")]
    public Output IncidenceAngle { get; } = new();

    [Output("degC", "Of the outdoor air.")]
    public Output AirTemperature { get; } = new();

    [Output("m/s", "As the weather gives it.")]
    public Output WindSpeed { get; } = new();

    public ref readonly SurfaceConditions Conditions => ref conditions;

    private bool IsShaded => Horizon is not null || Obstacles is not null || Rows is not null;

    public override void Start(ComponentContext context)
    {
        var facing = new Plane(double.RadiansToDegrees(Tilt), double.RadiansToDegrees(Azimuth), Sky, Albedo);
        cursor = IsShaded ? Weather.Year.Follow(context.Clock, facing, CheckedShade(context)) : Weather.Year.Follow(context.Clock, facing);
        losses = IsShaded || Soiling > 0 ? new LightLosses(context.Clock) : null;
        if (facing.WarningAt(Weather.Year.Site) is { } warning)
        {
            context.Warn(warning);
        }
    }

    public override double Advance(double time)
    {
        var end = cursor.MoveTo(time);
        ref readonly var now = ref cursor.Conditions;
        var (air, wind) = Weather.Completed(now.AirTemperature, now.WindSpeed);
        conditions = now with { AirTemperature = air, WindSpeed = wind };
        if (losses is not null)
        {
            var clean = 1 - Soiling;
            conditions = conditions with { Beam = now.Beam * clean, Sky = now.Sky * clean, Ground = now.Ground * clean };
            (ShadeLoss.Value, SoilingLoss.Value) = (cursor.ShadeLoss, now.Total * Soiling);
            losses.Add(time, end, conditions.Total, ShadeLoss.Value, SoilingLoss.Value);
        }

        (Irradiance.Value, Beam.Value) = (conditions.Total, conditions.Beam);
        (SkyDiffuse.Value, GroundReflected.Value) = (conditions.Sky, conditions.Ground);
        (IncidenceAngle.Value, AirTemperature.Value, WindSpeed.Value) = (cursor.IncidenceAngle, air, wind);
        return end;
    }

    public override void Finish(ComponentContext context)
    {
        if (losses is not null)
        {
            context.Note(losses.ToString());
        }
    }

    private Surroundings CheckedShade(ComponentContext context)
    {
        Horizon?.Check(context);
        Rows?.Check(context, Tilt);
        for (var index = 0; index < Obstacles?.Count; index++)
        {
            Obstacles[index].Check(context, index + 1);
        }

        if (Horizon is not null && Weather.Year.HasTerrainShade)
        {
            context.Warn("A PVGIS year already holds the terrain's shade, so this horizon may count it twice. "
                + "Leave it out, unless the year was made without a horizon, and give houses and trees as obstacles.");
        }

        return new Surroundings(Tilt, Azimuth, new Skyline(Horizon, Obstacles ?? []), Rows);
    }
}
