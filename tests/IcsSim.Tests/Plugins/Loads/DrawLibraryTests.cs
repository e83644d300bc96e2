using IcsSim.Plugins.Loads;
using static IcsSim.Tests.Plugins.Loads.DrawBench;

namespace IcsSim.Tests.Plugins.Loads;

internal sealed class DrawLibraryTests
{
    private const double Gallon = 3.785411784;

    [TestCase("eu-s", "energy", 2.1)]
    [TestCase("eu-m", "energy", 5.845)]
    [TestCase("eu-l", "energy", 11.655)]
    [TestCase("eu-xl", "energy", 19.07)]
    [TestCase("eu-xxl", "energy", 24.53)]
    [TestCase("uef-very-small", "mass", 10 * Gallon)]
    [TestCase("uef-low", "mass", 38 * Gallon)]
    [TestCase("uef-medium", "mass", 55 * Gallon)]
    [TestCase("uef-high", "mass", 84 * Gallon)]
    [TestCase("hourly", "mass", 200)]
    [TestCase("evening", "mass", 60)]
    [TestCase("afternoon", "mass", 60)]
    [TestCase("morning", "mass", 60)]
    [TestCase("none", "mass", 0)]
    public void Profile_sums_to_its_published_total_at_any_step(string profile, string result, double total) => Assert.That(
        ((string[])["1 min", "7 min", "60 min"]).Select(step => Deck($"profile: {profile}").WithStep(step).Run()[result]),
        Is.All.EqualTo(total).Within(1e-9));

    [Test]
    public void Every_profile_scales_to_a_daily_mass_or_energy()
    {
        foreach (var profile in DrawLibrary.Names.Except(["none", "stochastic"]))
        {
            Assert.That(Deck($"profile: {profile}, daily: 150 l").Run()["mass"], Is.EqualTo(150).Within(1e-9), profile);
            Assert.That(Deck($"profile: {profile}, daily_energy: 4 kWh").Run()["energy"], Is.EqualTo(4).Within(1e-9), profile);
        }
    }

    [Test]
    public void None_stays_none_when_it_is_scaled() => Assert.That(Deck("profile: none, daily: 150 l").Run()["mass"], Is.Zero);

    [Test]
    public void The_papers_patterns_draw_in_the_papers_hours()
    {
        Assert.That(Hours("profile: evening"), Is.EqualTo(Day((19, 20), (20, 20), (21, 20))).Within(1e-9));
        Assert.That(Hours("profile: afternoon"), Is.EqualTo(Day((13, 15), (15, 15), (17, 15), (19, 15))).Within(1e-9));
    }

    [Test]
    public void Every_tapping_is_that_of_the_published_tables()
    {
        static double Seconds(string time) => TimeSpan.Parse(time, null).TotalSeconds;
        foreach (var rows in ReferenceData.Rows("draws/eu_814_2013_tapping_cycles.csv").GroupBy(row => row["profile"]))
        {
            Assert.That(
                DrawLibrary.Find($"eu-{rows.Key}")
                    .Tappings.SelectMany(draw => new[] { draw.Start, draw.Energy / 3.6e6, 60 * draw.Energy / (4186 * 45 * draw.Duration) }),
                Is.EqualTo(rows.SelectMany(row => new[] { Seconds(row["time"]), row.Number("Qtap_kWh"), row.Number("flow_l_min") }))
                    .Within(1e-9));
        }

        foreach (var rows in ReferenceData.Rows("draws/doe_uef_draw_patterns.csv").GroupBy(row => row["pattern"]))
        {
            Assert.That(
                DrawLibrary.Find($"uef-{rows.Key.Replace("yS", "y-S")}").Tappings.SelectMany(
                    draw => new[] { draw.Start - (6 * 3600), draw.Mass / Gallon, 60 * draw.Mass / Gallon / draw.Duration }),
                Is.EqualTo(rows.SelectMany(row =>
                    new[] { Seconds(row["time_from_test_start"]), row.Number("volume_US_gal"), row.Number("flow_US_gpm") })).Within(1e-9));
        }

        Assert.That(
            Hours("profile: hourly, daily: 1 kg"),
            Is.EqualTo(ReferenceData.Rows("draws/hourly_fractions_resnet301.csv").Select(row => row.Number("fraction_of_day")))
                .Within(1e-12));
    }

    [Test]
    public void A_hotel_draws_its_daily_amount_times_the_occupancy_of_the_month()
    {
        var days = DrawBench.Days("profile: hotel, daily: 1000 l, occupancy: [0.4, 0.5, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0]", "2 d", "01-31");
        Assert.That(days, Is.EqualTo([400.0, 500]).Within(1e-6));
        Assert.That(DrawBench.Error("profile: hotel, occupancy: [0.4, 0.5]").Message, Does.Contain("twelve"));
    }
}
