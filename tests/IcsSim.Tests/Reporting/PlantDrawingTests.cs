using System.Drawing;
using System.Text.Json;
using IcsSim.Engine;

namespace IcsSim.Tests.Reporting;

/// <summary>Measures the plant's drawing as the browser has laid it out.</summary>
[Category("Thorough")]
internal sealed class PlantDrawingTests
{
    private const string Probe = """
        <script>
        addEventListener('load', () => {
          const all = (selector, parent = document.querySelector('.plant')) => [...parent.querySelectorAll(selector)];
          const bounds = node => ['x', 'y', 'width', 'height'].map(key => node.getBBox()[key]);
          const read = group => ({
            Title: group.querySelector('title')?.textContent ?? '',
            Shape: bounds(group.querySelector('rect, polygon')),
            Texts: all('text', group).map(bounds),
            Points: [...group.querySelector('polyline')?.points ?? []].map(({ x, y }) => [x, y]),
          });
          const found = { Parts: all('.part').map(read), Pipes: all('.pipe').map(read), Signals: all('.signal').map(read) };
          document.documentElement.textContent = `FOUND${JSON.stringify(found)}FOUND`;
        });
        </script>
        """;

    private static IEnumerable<string> BundledPlants => Deck.BundledNames.Except(["process-heat-published"]);

    [Test]
    public void Bundled_plant_is_drawn_cleanly([ValueSource(nameof(BundledPlants))] string name)
    {
        var report = ReportOf(name);

        AssertClean(Draw(report), report.Chart("plant"));
    }

    [TestCaseSource(typeof(Networks), nameof(Networks.All))]
    public void Branched_plant_is_drawn_cleanly_with_few_crossings(string network)
    {
        var report = ReportWith(network);

        var drawing = Draw(report);

        AssertClean(drawing, report.Chart("plant"));
        Assert.That(Meetings(drawing).Distinct().Count(), Is.LessThanOrEqualTo(drawing.Pipes.Length / 6));
    }

    [Test]
    public void Plant_looks_the_same_every_time()
    {
        var report = ReportOf("pumped-dhw");

        var (first, second) = (Draw(report), Draw(report));

        Assert.That(JsonSerializer.Serialize(second), Is.EqualTo(JsonSerializer.Serialize(first)));
    }

    [Test]
    public void Names_with_markup_stay_text()
    {
        var drawing = Draw(ReportWith($"mains -> {Examples.Markup}.{Examples.Markup} -> taps"));

        Assert.That(drawing.Pipes.Select(pipe => pipe.Title), Does.Contain($"mains -> {Examples.Markup}.{Examples.Markup}"));
        Assert.That(drawing.Parts[1].Title, Does.StartWith(Examples.Markup));
    }

    private static Report ReportOf(string deck) => Report.Of(Deck.Load(deck).With("simulation.duration", "1 d"));

    private static Report ReportWith(string network)
    {
        var report = ReportOf("reference/ics");
        return new Report(report.Html.Replace(report.Chart("plant").GetRawText(), Networks.ToJson(network)));
    }

    private static Drawing Draw(Report report)
    {
        using var folder = new ScratchFolder();
        var (found, console) = Browser.Open(report, folder, Probe);
        Assert.That(console, Is.Empty);
        return found.Deserialize<Drawing>();
    }

    private static void AssertClean(Drawing drawing, JsonElement plant)
    {
        var names = plant.GetProperty("parts").EnumerateArray().Select(part => part.GetProperty("name").GetString());
        Assert.That(drawing.Parts.Select(part => part.Name), Is.EquivalentTo(names), "Each component is drawn once.");
        Assert.That(drawing.Pipes, Has.Length.EqualTo(plant.GetProperty("pipes").GetArrayLength()));

        var labels = drawing.Pipes.SelectMany(pipe => pipe.Texts).Select(Rectangle).ToList();
        var solids = drawing.Parts.Select(part => Rectangle(part.Shape)).Concat(labels).ToList();
        Assert.That(labels, Has.Count.EqualTo(drawing.Pipes.Sum(pipe => pipe.Title.Count('.'))), "Each port has its label.");
        Assert.That(Pairs(solids).Where(pair => Overlap(pair.A, pair.B)), Is.Empty, "Boxes and labels keep apart.");
        Assert.That(
            drawing.Parts.Where(part => !part.Texts.Select(Rectangle).All(Rectangle(part.Shape).Contains)).Select(part => part.Name),
            Is.Empty, "Text stays in its box.");
        Assert.That(
            drawing.Pipes.Concat(drawing.Signals).SelectMany(line => line.Stretches)
                .Where(line => solids.Exists(solid => Overlap(solid, line))),
            Is.Empty, "No line runs through a box or a label.");
        Assert.That(
            Meetings(drawing).Where(shared => Math.Max(shared.Width, shared.Height) > 2), Is.Empty, "No pipe runs along another.");
        foreach (var pipe in drawing.Pipes)
        {
            var ends = pipe.Ends.Select(name => drawing.Parts.Single(part => part.Name == name))
                .Select(part => RectangleF.Inflate(Rectangle(part.Shape), 1, 1)).ToList();
            Assert.That(ends[0].Contains(pipe.Points[0][0], pipe.Points[0][1]), $"{pipe.Title} begins at its box.");
            Assert.That(ends[1].IntersectsWith(Rectangle(pipe.Shape)), $"The arrow of {pipe.Title} touches its box.");
        }
    }

    /// <summary>Where pipes touch, but for those that lead into one tee or out of one, which may form a header.</summary>
    private static IEnumerable<RectangleF> Meetings(Drawing drawing) =>
        from pair in Pairs(drawing.Pipes)
        where !pair.A.Ends.Where((name, end) => name == pair.B.Ends[end] && drawing.IsTee(name)).Any()
        from first in pair.A.Stretches
        from second in pair.B.Stretches
        where first.IntersectsWith(second)
        select RectangleF.Intersect(first, second);

    private static IEnumerable<(T A, T B)> Pairs<T>(IReadOnlyList<T> items) =>
        items.SelectMany((first, at) => items.Skip(at + 1).Select(second => (first, second)));

    // The bounds of a text are those of its line, which is up to two pixels higher than its letters.
    private static bool Overlap(RectangleF a, RectangleF b) => RectangleF.Inflate(a, -1, -2).IntersectsWith(b);

    private static RectangleF Rectangle(float[] bounds) => new(bounds[0], bounds[1], bounds[2], bounds[3]);

    private sealed record Drawing(Mark[] Parts, Mark[] Pipes, Mark[] Signals)
    {
        public bool IsTee(string name) =>
            name.StartsWith("tee_", StringComparison.Ordinal) || Parts.Any(part => part.Title == $"{name}, tee");
    }

    /// <summary>A box, or a line with its arrow as its shape.</summary>
    private sealed record Mark(string Title, float[] Shape, float[][] Texts, float[][] Points)
    {
        public string Name => Title.Split(", ")[0];

        public string[] Ends => Array.ConvertAll(Title.Split(" -> "), end => end.Split('.')[0]);

        /// <summary>The straight parts of a line, a pixel wide.</summary>
        public IEnumerable<RectangleF> Stretches => Points.Zip(Points.Skip(1), (a, b) =>
            RectangleF.Union(new(a[0] - 0.5f, a[1] - 0.5f, 1, 1), new(b[0] - 0.5f, b[1] - 0.5f, 1, 1)));
    }
}
