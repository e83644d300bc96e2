namespace IcsSim.Tests.Plugins.Loads;

public class TimerTests
{
    private static string Deck(string periods) =>
        $"components: {{ timer: {{ type: timer, periods: {periods} }} }}\nresults: {{ hours: = total(timer.on) }}";

    // The year begins on a Monday and has 261 weekdays; its last day is a Monday too.
    [TestCase("{ from: '05:00', until: '05:30' }", 182.5)]
    [TestCase("{ from: '23:10', until: '07:00' }", 365 * (7 + (5.0 / 6)))]
    [TestCase("{ from: '06:00', until: '06:06', days: weekdays }", 26.1)]
    [TestCase("{ from: '22:00', until: '02:00', days: [sun] }", (52 * 4) + 2)]
    [TestCase("{ first_day: 1 Nov, last_day: 31 Jan }", 92 * 24)]
    [TestCase("{ first_day: 06-01, last_day: 06-30, days: [sat-sun], from: '12:00' }", 9 * 12)]
    [TestCase("[{ from: '05:00', until: '07:00' }, { from: '06:30', until: '07:30' }]", 912.5)]
    public void A_timer_is_on_for_exactly_its_periods(string periods, double hours) =>
        Assert.That(Decks.Run(Deck(periods))["hours"], Is.EqualTo(hours).Within(1e-6));

    [TestCase("{ from: '05:00', until: '05:00' }", "ends at the time at which it begins")]
    [TestCase("{ days: [moon] }", "'moon' is no day")]
    [TestCase("{ first_day: 31 Feb }", "no day of the year")]
    public void A_period_that_means_nothing_is_refused(string periods, string cause) =>
        Assert.That(Decks.Errors(Deck(periods)).Single().Message, Does.Contain(cause));
}
