using IcsSim;
using IcsSim.Weather;

namespace ReadingPlugin;

[Component("mast", "The air, and the light that the ground reflects onto a wall.")]
public sealed class Mast(IWeatherFiles files) : Component
{
    private IWeather weather = null!;
    private IWeatherCursor open = null!;
    private IPlaneCursor wall = null!;

    [Parameter("The weather.")] public required FileName File { get; init; }
    [Output("degC", "Of the air.")] public Output Air { get; } = new();
    [Output("W/m2", "From a ground of albedo 0.4.")] public Output Reflected { get; } = new();

    public override void Initialize(ComponentContext context) => weather = files.Read(context, File);

    public override void Start(ComponentContext context) =>
        (open, wall) = (weather.Follow(context.Clock), weather.Follow(context.Clock, new Plane(Tilt: 90, Azimuth: 180, Albedo: 0.4)));

    public override double Advance(double time)
    {
        var end = Math.Min(open.MoveTo(time), wall.MoveTo(time));
        (Air.Value, Reflected.Value) = (open.Conditions.AirTemperature, wall.Conditions.Ground);
        return end;
    }
}
