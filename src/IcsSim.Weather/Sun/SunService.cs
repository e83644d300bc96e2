namespace IcsSim.Weather;

/// <summary>Serves the sun to components that measure their own radiation.</summary>
internal sealed class SunService : ISun
{
    public ISunOnPlane Follow(Clock clock, Site site, Plane plane) => new SunOnPlane(clock, site, plane);

    private sealed class SunOnPlane(Clock clock, Site site, Plane facing) : ISunOnPlane
    {
        private static readonly WeatherColumns NoAir = new([], [], [], null, null);

        private readonly Transposition plane = new(null, facing);
        private readonly (double Sin, double Cos) latitude = double.SinCosPi(site.Latitude / 180);

        public SurfaceConditions FromHorizontal(Step step, double irradiance)
        {
            var sun = During(step);
            return Conditions(sun, Split(irradiance, sun));
        }

        // Bisection on the horizontal irradiance. With the sun at a grazing angle several may fit, and this finds one of them.
        public SurfaceConditions FromPlane(Step step, double irradiance)
        {
            var sun = During(step);
            var (low, high) = (0.0, sun.ExtraterrestrialHorizontal + (2 * irradiance));
            for (var i = 0; i < 40 && irradiance > 0; i++)
            {
                var middle = (low + high) / 2;
                var trial = Split(middle, sun);
                (low, high) = trial.Beam + trial.Sky + trial.Ground < irradiance ? (middle, high) : (low, middle);
            }

            var (beam, _, ground) = Split(low, sun);
            return Conditions(sun, new PlaneIrradiance(beam, Math.Max(0, irradiance - beam - ground), ground));
        }

        private IntervalSun During(Step step)
        {
            var days = SunPosition.Days(clock.ToDate(step.Start + (step.Duration / 2))) - (site.UtcOffset / 24);
            var sun = SunPosition.Almanac(days);
            return new SunCircle(sun, sun.HourAngle(days, double.DegreesToRadians(site.Longitude)), latitude.Sin, latitude.Cos)
                .During(step.Duration);
        }

        private PlaneIrradiance Split(double ghi, in IntervalSun sun)
        {
            var dni = Atmosphere.ErbsBeam(ghi, sun);
            return plane.Of(SkyParts.Of(facing.Sky, ghi, dni, ghi - Atmosphere.HorizontalBeam(dni, sun), sun), sun.Direction, ghi);
        }

        private SurfaceConditions Conditions(in IntervalSun sun, in PlaneIrradiance irradiance) =>
            new PlaneState(plane, irradiance, sun.Direction, sun.Sunlit, double.NaN, NoAir, 0).Conditions;
    }
}
