using IcsSim.Plugins.Loads;
using static IcsSim.Tests.Plugins.Loads.DrawBench;

namespace IcsSim.Tests.Plugins.Loads;

internal sealed class StochasticDrawTests
{
    [Test]
    public void Year_meets_its_daily_mean([Values(5, 200)] int daily) =>
        Assert.That(Days($"profile: stochastic, daily: {daily} l, seed: 7", "1 year").Average(), Is.EqualTo(daily).Within(1e-6));

    [Test]
    public void Seed_decides_the_draws_and_the_span_of_the_run_does_not()
    {
        var first = Hours("profile: stochastic, seed: 1", "10 d");
        Assert.That(Hours("profile: stochastic, seed: 1", "2 d", "01-09"), Is.EqualTo(first[^48..]).Within(1e-9));
        Assert.That(Hours("profile: stochastic, seed: 2", "10 d"), Is.Not.EqualTo(first).Within(1));
    }

    [Test]
    public void Each_year_has_draws_of_its_own_and_the_same_total()
    {
        var years = Days("profile: stochastic, daily: 50 l", "2 years").Chunk(365).ToList();
        Assert.That(years[1], Is.Not.EqualTo(years[0]).Within(1));
        Assert.That(years[1].Average(), Is.EqualTo(50).Within(1).Percent);
    }

    [Test]
    public void Weekends_season_and_holidays_shape_the_year()
    {
        var days = Days("profile: stochastic, daily: 1000 l, weekend: 1.5, season: 0.3, holidays: [{ from: 24 Dec, to: 01-02 }]", "1 year");
        var home = days.Index().Where(day => day.Index is >= 2 and < 357).ToList();
        double Mean(Func<int, bool> where) => home.Where(day => where(day.Index)).Average(day => day.Item);
        Assert.That(Mean(day => day % 7 >= 5) / Mean(day => day % 7 < 5), Is.EqualTo(1.5).Within(0.1));

        // Eight weeks round each extreme of the sine, whose mean there is 0.962 of the amplitude.
        Assert.That(Mean(day => day is >= 16 and < 72) / Mean(day => day is >= 198 and < 254), Is.EqualTo(1.289 / 0.711).Within(0.15));
        Assert.That(days[358..].Concat(days[..2]), Is.All.Zero);
        Assert.That(days.Average(), Is.EqualTo(1000).Within(1e-6));
    }

    [Test]
    public void Season_peaks_in_the_local_winter() => Assert.That(
        new[] { JordanVajen.SeasonalLevel(45, 0.1, isSouthern: false), JordanVajen.SeasonalLevel(227, 0.1, isSouthern: true) },
        Is.All.EqualTo(1.1).Within(1e-4));

    [Test]
    public void Weekdays_follow_the_published_shares_of_the_day()
    {
        var draws = JordanVajen.Year([.. Enumerable.Repeat((1.0, false), 365)], 2000, new SplitMix(1));
        double Share(double from, double to) =>
            100 * draws.Where(draw => draw.Start % 86400 / 3600 is var hour && hour >= from && hour < to).Sum(draw => draw.Mass) / 730_000;
        Assert.That(
            new[] { Share(0, 6.5) + Share(22, 24), Share(6.5, 7.5), Share(7.5, 12), Share(12, 13), Share(13, 18), Share(18, 22) },
            Is.EqualTo(new[] { 2, 50, 6, 16, 6, 20 }).Within(1));
    }

    // DHWcalc's log puts the weekday peak at 06:30 to 07:30, as we do, but its file has it at 07:00 to 08:00. So those two hours count as one.
    [Test]
    public void Hourly_shares_are_close_to_those_of_dhwcalc()
    {
        static double[] Shares(List<double> hours) =>
            [.. hours.Index().GroupBy(hour => hour.Index % 24 == 6 ? 7 : hour.Index % 24)
                .Select(group => 100 * group.Sum(hour => hour.Item) / hours.Sum())];
        var theirs = Shares(Hours($"profile: '{ReferenceData.PathOf("draws/200L_6min_4cat_sf_nods_max1200.txt")}'", "1 year"));

        // Each year has under 800 showers and baths, so the largest shares differ by chance with a deviation of about 1.3 points.
        Assert.That(Shares(Hours("profile: stochastic", "1 year")), Is.EqualTo(theirs).Within(4));
    }

    [TestCase("holidays: [{ from: 1 Jan, to: 31 Dec }]", "leave no day")]
    [TestCase("holidays: [{ from: 13-01, to: 31 Dec }]", "'13-01' is no day")]
    [TestCase("daily: 1000 m3", "use the profile 'hourly'")]
    public void Impossible_settings_are_refused(string settings, string cause) =>
        Assert.That(Error($"profile: stochastic, {settings}").Message, Does.Contain(cause));

    [Test]
    public void Holidays_on_a_fixed_profile_are_reported_as_unused() =>
        Assert.That(Deck("profile: evening, holidays: [{ from: 1 Aug, to: 14 Aug }]").Run().Warnings, Has.One.Contains("were not used"));
}
