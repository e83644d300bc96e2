using System.Runtime.CompilerServices;
using IcsSim.Weather;

namespace IcsSim.Plugins.Climate;

[Component("surface", "A plane in the open, such as a roof: the incidence angle, and the beam, sky and ground radiation that reach it.")]
internal sealed class Surface(ISharedCache cache) : Component, ISurface
{
    // The year's states if they are shared, or else only the present one.
    private PlaneState[] states = new PlaneState[1];
    private int present;
    private bool isShared;
    private Transposition plane = null!;
    private PlaneSlices? slices;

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

    public ref readonly SurfaceConditions Conditions => ref states[present].Conditions;

    public override void Start(ComponentContext context)
    {
        var facing = new Plane(double.RadiansToDegrees(Tilt), double.RadiansToDegrees(Azimuth), Sky, Albedo);
        plane = new Transposition(Weather.Year, facing);
        slices = Weather.Shape is null ? null : new PlaneSlices(plane, Weather.Cursor.Slices);
        if (slices is null && cache.GetOrAdd((Weather.Year, facing, Weather.AssumedTemperature), () => new SharedPlane())
            .Ask(Weather.Year.Timeline.Count, StateOf) is { } shared)
        {
            (states, isShared) = (shared, true);
        }

        if (facing.AwayFromTheSun(Weather.Year.Site) is { } warning)
        {
            context.Warn(warning);
        }
    }

    // The engine advances the weather first, and both return the same times.
    public override double Advance(double time)
    {
        if (isShared)
        {
            present = Weather.Cursor.Record;
        }
        else
        {
            WorkOut(Weather.Cursor);
        }

        ref readonly var state = ref states[present];
        ref readonly var now = ref state.Conditions;
        Irradiance.Value = now.Total;
        Beam.Value = now.Beam;
        SkyDiffuse.Value = now.Sky;
        GroundReflected.Value = now.Ground;
        IncidenceAngle.Value = state.IncidenceAngle;
        AirTemperature.Value = now.AirTemperature;
        WindSpeed.Value = now.WindSpeed;
        return Weather.Cursor.End;
    }

    private void WorkOut(in SliceCursor cursor)
    {
        if (slices is null)
        {
            states[0] = StateOf(cursor.Record);
            return;
        }

        if (slices.Record != cursor.Record)
        {
            slices.Load(Weather.Shape!, Weather.Year.Suns[cursor.Record]);
        }

        ref readonly var sun = ref slices.Suns[cursor.Slice];
        states[0] = new PlaneState(
            plane, slices.Irradiance[cursor.Slice], sun, sun.Up > 0 ? 1 : 0, Weather.AirTemperature.Value, Weather.WindSpeed.Value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PlaneState StateOf(int record)
    {
        ref readonly var sun = ref Weather.Year.Suns[record];
        return new PlaneState(plane, plane.Of(record), sun.Direction, sun.Sunlit, Weather.AirOf(record), Weather.WindOf(record));
    }
}
