using System.Globalization;

namespace IcsSim.Reporting;

/// <summary>A run's results month by month.</summary>
internal static class MonthlyCharts
{
    private const int MostCharts = 4;
    private const int MostColumns = 10;

    public static void AddTo(ReportPage page, IReadOnlyList<MonthResult> months)
    {
        if (months is not [{ Results.Count: > 0 }, _, ..])
        {
            return;
        }

        var format = months[0].Start.Year == months[^1].Start.Year ? "MMM" : "MMM yyyy";
        var axis = new PlotAxis("")
        {
            Categories = [.. months.Select(month => month.Start.ToString(format, CultureInfo.InvariantCulture))],
        };
        var columns = months[0].Results.Keys.Select(name => new Column(name, months)).ToList();
        var places = Plot.Places(months.Count);
        Column? Find(string name) => columns.Find(column => column.Name == name);
        if (Find("load") is { } load && Find("auxiliary") is { } auxiliary && load.Unit.Symbol == auxiliary.Unit.Symbol)
        {
            AddHeatChart(page, axis, load, auxiliary, Find("solar_fraction"), Find("distribution_loss"));
        }
        else
        {
            foreach (var column in columns.Where(column => Array.Exists(column.Values, double.IsFinite)).Take(MostCharts))
            {
                var series = new PlotSeries(
                    Labels.Of(column.Name), column.Unit.IsTemperature ? Mark.LinePoints : Mark.Bars, places, column.Values);
                new Plot(axis, new PlotAxis(column.Title), [series])
                    .AddTo(page, new Caption(series.Name, Abreast: Math.Min(2, columns.Count)));
            }
        }

        columns = [.. columns.Take(MostColumns)];
        page.Table(columns.Count < months[0].Results.Count ? $"The first {MostColumns} monthly results" : "Monthly results", "lr",
        [
            ["Month", .. columns.Select(column => column.Title)],
            .. axis.Categories.Select((month, at) => (string[])[month, .. columns.Select(column => column.Text(at))]),
        ]);
    }

    private static void AddHeatChart(ReportPage page, PlotAxis months, Column load, Column auxiliary, Column? fraction, Column? pipes)
    {
        // The bars must agree with the line, so the pipes' loss counts as demand if it does so in the solar fraction.
        var withPipes = pipes is not null && fraction is not null
            && Math.Abs(fraction.Values[0] - fraction.Unit.FromSi(1 - (auxiliary.Values[0] / (load.Values[0] + pipes.Values[0])))) < 1e-9;
        var (places, solar) = (Plot.Places(load.Values.Length), new double[load.Values.Length]);
        for (var month = 0; month < solar.Length; month++)
        {
            solar[month] = load.Values[month] + (withPipes ? pipes!.Values[month] : 0) - auxiliary.Values[month];
        }

        List<PlotSeries> series =
            [new("Solar", Mark.Bars, places, solar, "sun"), new("Auxiliary", Mark.Bars, places, auxiliary.Values, "muted")];
        PlotAxis? right = null;
        if (fraction is not null)
        {
            var whole = fraction.Unit.FromSi(1);
            series.Add(new("Solar fraction", Mark.LinePoints, places, fraction.Values, "ink") { IsOnRight = true });
            right = Array.Exists(fraction.Values, value => value < 0 || value > whole)
                ? new(fraction.Title) : new(fraction.Title) { Min = 0, Max = whole };
        }

        var demand = withPipes ? "the load and the distribution loss," : "the load";
        new Plot(months, new PlotAxis(Labels.Of("heat", load.Unit)), series) { Right = right }
            .AddTo(page, new Caption("How the load was met", $"Solar heat is {demand} less the auxiliary heat."));
    }

    private sealed class Column
    {
        private readonly double scale;

        public Column(string name, IReadOnlyList<MonthResult> months)
        {
            (Name, Unit, Values) = (name, months[0].Results[name].Unit, new double[months.Count]);
            for (var month = 0; month < Values.Length; month++)
            {
                Values[month] = months[month].Results[name].Value;
            }

            scale = TextTable.ScaleOf(Values);
        }

        public string Name { get; }

        public Unit Unit { get; }

        public double[] Values { get; }

        public string Title => Labels.Of(Name, Unit);

        public string Text(int month) => TextTable.Number(Values[month], scale);
    }
}
