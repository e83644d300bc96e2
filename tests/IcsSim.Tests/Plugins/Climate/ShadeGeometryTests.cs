using IcsSim.Plugins.Climate;

namespace IcsSim.Tests.Plugins.Climate;

/// <summary>The shares of light that a skyline and rows leave, against closed forms and the values in pvlib's tests.</summary>
internal sealed class ShadeGeometryTests
{
    private const double Degree = Math.PI / 180;
    private const double ViewLimit = 0.001;

    // pvlib, tests/test_shading.py, test_shaded_fraction1d_unprovided_shading_row_rotation, with its tolerance. Its rows face west
    // at 30 deg and the sun is in the east, so the side that is lit is their back.
    [TestCase(60, 0)]
    [TestCase(79, 0.5)]
    [TestCase(90, 1)]
    public void Row_is_shaded_as_pvlib_has_it(double zenith, double shaded) => Assert.That(
        Behind(Sun(TwoRows(150, 90, pitch: 5, slant: 5.7735), 90, 90 - zenith)), Is.EqualTo(1 - shaded).Within(0.01));

    // pvlib, tests/test_shading.py, test_masking_angle_scalar: the shadow reaches a quarter of the way up with the sun at this height.
    [TestCase(20, 11.20223712)]
    [TestCase(90, 20.55604522)]
    public void Shadow_reaches_a_point_at_pvlibs_masking_angle(double tilt, double angle)
    {
        foreach (var azimuth in new[] { 0, 77, 180, 301 })
        {
            Assert.That(Behind(Sun(TwoRows(tilt, azimuth, pitch: 2, slant: 1), azimuth, angle)), Is.EqualTo(0.75).Within(1e-8));
        }
    }

    // pvlib, tests/bifacial/test_utils.py, test__unshaded_ground_fraction, for rows at 45 deg that face south.
    [TestCase(0.5, 45, 270, 0.6464466)]
    [TestCase(0.7071068, 0, 180, 0.5)]
    [TestCase(0.7071068, 45, 180, 0)]
    [TestCase(0.7071068, 45, 0, 1)]
    [TestCase(0.7071068, 45, 135, 0.1464466)]
    public void Ground_between_rows_is_lit_as_pvlib_has_it(double coverage, double zenith, double azimuth, double lit)
    {
        var cosIncidence = Cos(45) * (Cos(zenith) + (Sin(zenith) * Cos(azimuth - 180)));
        Assert.That(new Rows { Pitch = 1, SlantHeight = coverage }.LitGround(cosIncidence, Cos(zenith)), Is.EqualTo(lit).Within(1e-6));
    }

    [Test]
    public void Sun_passes_the_end_of_a_short_row()
    {
        // Walls 2 m high and 4 m wide, 1 m apart. A sun at 45 deg from the side moves the shadow 1 m along and sqrt 2 tan 30 m down.
        var rows = new Rows { Count = 2, Pitch = 1, SlantHeight = 2, Width = 4 };
        var shade = new Surroundings(90 * Degree, 180 * Degree, new Skyline(null, []), rows);
        var shadow = 3 * (2 - (Math.Sqrt(2) * Math.Tan(30 * Degree)));
        Assert.That(new[] { Behind(Sun(shade, 135, 30)), Behind(Sun(shade, 225, 30)) }, Is.All.EqualTo(1 - (shadow / 8)).Within(1e-12));
    }

    [Test]
    public void Rows_see_sky_and_ground_as_crossed_strings_say(
        [Values(10, 36, 60, 90, 120)] double tilt, [Values(1.1, 2, 5)] double pitch, [Values(0, 233)] double azimuth)
    {
        // Hottel's rule, in the parallelogram between two rows of height 1, with its two diagonals.
        double Diagonal(int sign) => Math.Sqrt(1 + (pitch * pitch) + (sign * 2 * pitch * Cos(tilt)));
        var (sky, ground) = ((1 + pitch - Diagonal(-1)) / 2, (1 + pitch - Diagonal(1)) / 2);
        var skyOfGround = (Diagonal(1) + Diagonal(-1) - 2) / (2 * pitch);

        var (direct, reflected) = TwoRows(tilt, azimuth, pitch, slant: 1).FromDome;
        Assert.That(Behind(direct) * (1 + Cos(tilt)) / 2, Is.EqualTo(sky).Within(ViewLimit));
        Assert.That(Behind(reflected) * (1 - Cos(tilt)) / 2, Is.EqualTo(ground * skyOfGround).Within(ViewLimit));
    }

    [Test]
    public void Level_horizon_hides_the_sky_of_the_closed_forms([Values(3, 20, 47.3, 90)] double height)
    {
        var skyline = new Skyline(new HorizonLine { Elevations = [height * Degree] }, []);
        var (floor, wall) = (new Surroundings(0, 0, skyline, null), new Surroundings(90 * Degree, 1, skyline, null));
        Assert.That(new[] { floor.FromDome.Direct, wall.FromDome.Reflected }, Is.All.EqualTo(Cos(height) * Cos(height)).Within(ViewLimit));
        Assert.That(wall.FromDome.Direct, Is.EqualTo(1 - (((2 * height * Degree) + Sin(2 * height)) / Math.PI)).Within(ViewLimit));
    }

    [Test]
    public void Long_wall_hides_the_sky_that_a_steeper_tilt_would([Values(0, 30, 75)] double tilt, [Values(0, 130)] double azimuth)
    {
        var line = Enumerable.Range(0, 360).Select(bearing => Math.Atan(Math.Tan(25 * Degree) * Math.Max(0, Cos(bearing - azimuth))));
        var shade = new Surroundings(tilt * Degree, azimuth * Degree, new Skyline(new HorizonLine { Elevations = [.. line] }, []), null);
        Assert.That(shade.FromDome.Direct * (1 + Cos(tilt)) / 2, Is.EqualTo((1 + Cos(tilt + 25)) / 2).Within(ViewLimit));
    }

    [Test]
    public void Obstacle_may_span_north()
    {
        var skyline = new Skyline(null, [new Obstacle { From = 350 * Degree, To = 10 * Degree, Height = 5, Distance = 5 }]);
        var floor = new Surroundings(0, 0, skyline, null);
        Assert.That(new[] { 349, 351, 0, 9, 11, 180 }.Select(bearing => Sun(floor, bearing, 44)), Is.EqualTo(new[] { 1, 0, 0, 0, 1, 1 }));
        Assert.That(Sun(floor, 0, 46), Is.EqualTo(1));
        Assert.That(1 - floor.FromDome.Direct, Is.EqualTo(20 / 360.0 * Sin(45) * Sin(45)).Within(1e-4));
    }

    [TestCase(330, 15)]
    [TestCase(0, 20)]
    [TestCase(-15, 17.5)]
    [TestCase(75, 15)]
    [TestCase(195, 5)]
    public void Horizon_runs_straight_between_its_points_and_through_north(double bearing, double elevation)
    {
        var line = new HorizonLine { Azimuths = [300 * Degree, 60 * Degree, 90 * Degree], Elevations = [10 * Degree, 30 * Degree, 0] };
        Assert.That(new Skyline(line, []).ElevationAt(bearing * Degree) / Degree, Is.EqualTo(elevation).Within(1e-9));
    }

    [Test]
    public void Sky_that_both_a_row_and_the_horizon_hide_is_lost_once()
    {
        // No shadow of these rows is cast from above 30 deg, so below a higher horizon they take nothing more.
        var skyline = new Skyline(new HorizonLine { Elevations = [35 * Degree] }, []);
        double Sky(Rows rows) => new Surroundings(30 * Degree, Math.PI, skyline, rows).FromDome.Direct;
        Assert.That(Sky(new Rows { Count = 9, Pitch = 2, SlantHeight = 1 }), Is.EqualTo(Sky(null)).Within(1e-12));
    }

    private static Surroundings TwoRows(double tilt, double azimuth, double pitch, double slant) =>
        new(tilt * Degree, azimuth * Degree, new Skyline(null, []), new Rows { Count = 2, Pitch = pitch, SlantHeight = slant });

    /// <summary>The second row's share, from the mean of it and an open first row.</summary>
    private static double Behind(double mean) => (2 * mean) - 1;

    private static double Sun(Surroundings shade, double bearing, double elevation) =>
        shade.FromSun(Cos(elevation) * Sin(bearing), Cos(elevation) * Cos(bearing), Sin(elevation)).Direct;

    private static double Sin(double degrees) => Math.Sin(degrees * Degree);

    private static double Cos(double degrees) => Math.Cos(degrees * Degree);
}
