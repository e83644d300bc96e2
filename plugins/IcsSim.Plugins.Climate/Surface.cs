using IcsSim.Weather;

namespace IcsSim.Plugins.Climate;

[Component("surface", "A plane in the open, such as a roof: the incidence angle, and the beam, sky and ground radiation that reach it.")]
internal sealed class Surface : Component, ISurface
{
    private IPlaneCursor cursor = null!;
    private SurfaceConditions conditions;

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

    [Output("W/m2", "All irradiance on the plane.")]
    public Output Irradiance { get; } = new();

    [Output("W/m2", "Beam irradiance on the plane.")]
    public Output Beam { get; } = new();

    [Output("W/m2", "Diffuse irradiance from the sky, its circumsolar part included.")]
    public Output SkyDiffuse { get; } = new();

    [Output("W/m2", "Irradiance that the ground reflects onto the plane.")]
    public Output GroundReflected { get; } = new();

    [Output("deg", "Between the sun and the plane's normal; above 90 deg the sun is behind it.")]
    public Output IncidenceAngle { get; } = new();

    [Output("degC", "Of the outdoor air.")]
    public Output AirTemperature { get; } = new();

    [Output("m/s", "As the weather gives it.")]
    public Output WindSpeed { get; } = new();

    public ref readonly SurfaceConditions Conditions => ref conditions;

    public override void Start(ComponentContext context)
    {
        var facing = new Plane(double.RadiansToDegrees(Tilt), double.RadiansToDegrees(Azimuth), Sky, Albedo);
        cursor = Weather.Year.Follow(context.Clock, facing);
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
        (Irradiance.Value, Beam.Value, SkyDiffuse.Value, GroundReflected.Value) = (now.Total, now.Beam, now.Sky, now.Ground);
        (IncidenceAngle.Value, AirTemperature.Value, WindSpeed.Value) = (cursor.IncidenceAngle, air, wind);
        return end;
    }
}
