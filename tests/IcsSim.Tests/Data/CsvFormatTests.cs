using System.Globalization;
using IcsSim.Data;

namespace IcsSim.Tests.Data;

public class CsvFormatTests
{
    [Test]
    public void Seven_digits_read_as_the_framework_writes_them()
    {
        var random = new Random(1);
        var spread = Enumerable.Range(0, 200_000).Select(_ => Math.Pow(10, (random.NextDouble() * 16) - 7));
        var ties = Enumerable.Range(0, 20_000).Select(_ => (random.Next(1_000_000, 10_000_000) + 0.5) / Math.Pow(10, random.Next(11)));
        var round = Enumerable.Range(-8, 18).SelectMany(power =>
            new[] { 1, 1.5, 9.999999, 9.9999994, 9.9999995, 9.9999996 }.Select(digits => digits * Math.Pow(10, power)));
        var values = spread.Concat(ties).Concat(round).SelectMany(value => new[] { value, -Math.BitIncrement(value), Math.BitDecrement(value) })
            .Concat([0, double.Epsilon, double.MaxValue]);

        Assert.That(values.Where(value => Cell(csv => csv.Write(value, "G7")) != value.ToString("G7", CultureInfo.InvariantCulture)), Is.Empty);
    }

    [TestCase(-0.0, "0")]
    [TestCase(double.NaN, "")]
    [TestCase(double.NegativeInfinity, "")]
    public void Seven_digits_have_no_negative_zero_and_no_words(double value, string text) =>
        Assert.That(Cell(csv => csv.Write(value, "G7")), Is.EqualTo(text));

    [TestCase(0, "1801-02-03 04:05:06")]
    [TestCase(0.9, "1801-02-03 04:05:06")]
    [TestCase(250, "1801-02-03 04:05:06.25")]
    public void Time_shows_milliseconds_only_where_there_are_any(double milliseconds, string text) =>
        Assert.That(Cell(csv => csv.Write(new DateTime(1801, 2, 3, 4, 5, 6).AddMilliseconds(milliseconds))), Is.EqualTo(text));

    private static string Cell(Action<CsvWriter> write)
    {
        using var text = new StringWriter();
        write(new CsvWriter(text));
        return text.ToString();
    }
}
