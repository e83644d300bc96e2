using IcsSim.Weather;

namespace IcsSim.Plugins.Climate;

/// <summary>What a deck says about a measured plane, and may read from it.</summary>
internal sealed partial class MeasuredSurface
{
    [Parameter(
        "deg", "From the horizontal. It sets the angles at which diffuse radiation arrives.", Default = "45 deg", Min = 0, Max = 180)]
    public double Tilt { get; init; }

    [Parameter("Where it stands, to find the sun, as in { latitude: 49.2 deg, longitude: 7 deg, utc_offset: 1 h }.")]
    public BenchSite? Site { get; init; }

    [Parameter("deg", "With a site: the way it faces, clockwise from north.", Default = "180 deg", Min = 0, Max = 360,
        Hint = "Azimuth runs clockwise from north: east is 90 deg, south 180 deg and west 270 deg.")]
    public double Azimuth { get; init; }

    [Parameter("For splitting global radiation: how the diffuse is spread over the sky.", Default = "perez")]
    public SkyModel Sky { get; init; }

    [Parameter("For splitting global radiation: the share that the ground reflects.", Default = "0.2", Min = 0, Max = 1)]
    public double Albedo { get; init; }

    [Input("W/m2", "Beam irradiance on the plane; 0 if left out. A sensor's offset below zero counts as 0.", Name = "beam", Optional = true,
        Min = -50, Max = 2000)]
    public Input GivenBeam { get; } = new();

    [Input("W/m2", "Diffuse irradiance from the sky on the plane; 0 if left out.", Name = "sky_diffuse", Optional = true, Min = -50,
        Max = 2000)]
    public Input GivenSky { get; } = new();

    [Input("W/m2", "Irradiance that the ground reflects onto the plane; 0 if left out.", Name = "ground_reflected", Optional = true,
        Min = -50, Max = 2000)]
    public Input GivenGround { get; } = new();

    [Input("W/m2", "All irradiance on the plane, in place of beam. Without sky_diffuse it is split, which needs a site.", Optional = true,
        Min = -50, Max = 2000)]
    public Input Global { get; } = new();

    [Input("W/m2", "All irradiance on the horizontal, in place of any on the plane. It needs a site.", Optional = true, Min = -50,
        Max = 2000)]
    public Input GlobalHorizontal { get; } = new();

    [Input("deg", "In place of a site: between the beam and the plane's normal, taken across the slope; 0 if left out.",
        Name = "incidence_angle", Optional = true, Min = 0, Max = 180)]
    public Input GivenAngle { get; } = new();

    [Input("degC", "Of the air round the collector.", Default = "20 degC", Min = -90, Max = 70)]
    public Input AirTemperature { get; } = new();

    [Input("m/s", "Of the wind over the collector.", Default = "0 m/s", Min = 0, Max = 75)]
    public Input WindSpeed { get; } = new();

    [Input("W/m2", "Long-wave irradiance on the plane, from sky and ground.", Name = "long_wave", Optional = true, Min = 40, Max = 900,
        Hint = "It is all that arrives, not a pyrgeometer's net reading: a black body at 20 degC gives 419 W/m2.")]
    public Input GivenLongWave { get; } = new();

    [Input("degC", "In place of long_wave, which then is that of a clear sky.", Optional = true, Min = -90, Max = 45)]
    public Input DewPoint { get; } = new();

    [Input("%", "The air's relative humidity, in place of the dew point.", Optional = true, Min = 0, Max = 110,
        Hint = "Give it, or its column, the unit %.")]
    public Input Humidity { get; } = new();

    [Output("W/m2", "All irradiance on the plane.")]
    public Output Irradiance { get; } = new();

    [Output("W/m2", "Beam irradiance on the plane.")]
    public Output Beam { get; } = new();

    [Output("W/m2", "Diffuse irradiance from the sky.")]
    public Output SkyDiffuse { get; } = new();

    [Output("deg", "Between the sun and the plane's normal; above 90 deg the sun is behind it.")]
    public Output IncidenceAngle { get; } = new();

    // Whether an input is connected is known only once the deck is wired.
    private void CheckInputs(ComponentContext context)
    {
        void Refuse(bool isWrong, string property, string message)
        {
            if (isWrong)
            {
                throw context.Error(property, message);
            }
        }

        var hasParts = GivenBeam.IsConnected || GivenSky.IsConnected || GivenGround.IsConnected;
        Refuse(Site is not null && GivenAngle.IsConnected, nameof(GivenAngle), "Give 'incidence_angle' or a site, not both.");
        Refuse(Global.IsConnected && GivenBeam.IsConnected, nameof(Global), "Give 'global' or 'beam', not both.");
        Refuse(Global.IsConnected && GivenGround.IsConnected && !GivenSky.IsConnected, nameof(Global),
            "With 'global' and 'ground_reflected', give 'sky_diffuse' too.");
        Refuse(Global.IsConnected && !hasParts && Site is null, nameof(Global),
            "To split 'global', give 'sky_diffuse' or a site. To count it all as beam, give it as 'beam'.");
        Refuse(GlobalHorizontal.IsConnected && (hasParts || Global.IsConnected), nameof(GlobalHorizontal),
            "Give 'global_horizontal' or radiation on the plane, not both.");
        Refuse(GlobalHorizontal.IsConnected && Site is null, nameof(GlobalHorizontal), "'global_horizontal' needs a site.");
        Refuse(GivenLongWave.IsConnected && (DewPoint.IsConnected || Humidity.IsConnected), nameof(GivenLongWave),
            "Give only one of 'long_wave', 'dew_point' and 'humidity'.");
        Refuse(DewPoint.IsConnected && Humidity.IsConnected, nameof(DewPoint), "Give 'dew_point' or 'humidity', not both.");
    }
}
