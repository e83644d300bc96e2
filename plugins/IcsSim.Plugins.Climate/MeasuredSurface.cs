using IcsSim.Weather;

namespace IcsSim.Plugins.Climate;

[Component("measured-surface", "A plane whose sun and air are given as inputs, for a test bench or a measured log. "
    + "With a site it finds the incidence angle itself, and can split global radiation into beam and diffuse.")]
internal sealed partial class MeasuredSurface(ISun sunService) : Component, ISurface
{
    private SurfaceConditions conditions;

    // Null without a site.
    private ISunOnPlane? sun;

    // In J/m2: all that was measured, and the part that the site's sun cannot have given.
    private double received;
    private double misplaced;

    public ref readonly SurfaceConditions Conditions => ref conditions;

    public override void Start(ComponentContext context)
    {
        CheckInputs(context);
        if (Site is not null)
        {
            var site = new Site(
                "", double.RadiansToDegrees(Site.Latitude), double.RadiansToDegrees(Site.Longitude), Site.UtcOffset / 3600, double.NaN);
            var facing = new Plane(double.RadiansToDegrees(Tilt), double.RadiansToDegrees(Azimuth), Sky, Albedo);
            sun = sunService.Follow(context.Clock, site, facing);
            if (facing.WarningAt(site) is { } warning)
            {
                context.Warn(warning);
            }
        }
    }

    public override void Evaluate(Step step)
    {
        conditions = Sunlight(step) with { AirTemperature = AirTemperature.Value, WindSpeed = WindSpeed.Value, LongWave = Infrared() };
        (Irradiance.Value, Beam.Value, SkyDiffuse.Value) = (conditions.Total, conditions.Beam, conditions.Sky);
        IncidenceAngle.Value = sun is null ? GivenAngle.Value : Math.Acos(Math.Clamp(conditions.CosIncidence, -1, 1));
    }

    public override void Commit(Step step)
    {
        received += conditions.Total * step.Duration;
        misplaced += (!conditions.SunIsUp ? conditions.Total : conditions.CosIncidence <= 0 ? conditions.Beam : 0) * step.Duration;
    }

    public override void Finish(ComponentContext context)
    {
        if (sun is not null && misplaced > 0.02 * received)
        {
            context.Warn($"{100 * misplaced / received:0} % of its radiation comes while the sun is down or behind it. "
                + "Check the site's utc_offset, the sign of its longitude, the azimuth and the run's date.");
        }
    }

    /// <summary>
    /// The dew point in degC at a relative humidity from 0 to 1, by Magnus's formula with the constants of Alduchov and Eskridge,
    /// "Improved Magnus form approximation of saturation vapor pressure" (1996).
    /// </summary>
    internal static double MagnusDewPoint(double air, double humidity)
    {
        var gamma = Math.Log(Math.Clamp(humidity, 0.001, 1)) + (17.625 * air / (243.04 + air));
        return 243.04 * gamma / (17.625 - gamma);
    }

    private static double Reading(Input input) => Math.Max(0, input.Value);

    private SurfaceConditions Sunlight(Step step)
    {
        if (GlobalHorizontal.IsConnected)
        {
            return sun!.FromHorizontal(step, Reading(GlobalHorizontal));
        }

        if (Global.IsConnected && !GivenSky.IsConnected)
        {
            return sun!.FromPlane(step, Reading(Global));
        }

        var (beam, sky, ground) = (Reading(GivenBeam), Reading(GivenSky), Reading(GivenGround));
        if (Global.IsConnected)
        {
            // Under clouds the diffuse sensor may read more than the global one, which is the one to trust.
            ground = Math.Min(ground, Reading(Global));
            sky = Math.Min(sky, Reading(Global) - ground);
            beam = Reading(Global) - ground - sky;
        }

        var (sin, cos) = Math.SinCos(GivenAngle.Value);
        var direction = sun?.FromHorizontal(step, 0)
            ?? new SurfaceConditions { CosIncidence = cos, SunAcrossSlope = sin, SunIsUp = beam + sky + ground > 0 };
        return direction with { Beam = beam, Sky = sky, Ground = ground };
    }

    private double? Infrared()
    {
        if (!DewPoint.IsConnected && !Humidity.IsConnected)
        {
            return GivenLongWave.IsConnected ? GivenLongWave.Value : null;
        }

        var air = AirTemperature.Value;
        var dewPoint = DewPoint.IsConnected ? DewPoint.Value : MagnusDewPoint(air, Humidity.Value);
        return LongWave.OnPlane(LongWave.BerdahlMartin(dewPoint), air, (1 + Math.Cos(Tilt)) / 2);
    }
}
