using System.Text.Json.Nodes;
using IcsSim.Tests.Reporting;

namespace IcsSim.Tests.Cli;

public class VerifyOptionTests
{
    // The midpoint rule gives the mean of x^2 from 0 to 1 as 1/3 - 1/(12 n^2): 0.25 in one step, and 0.33331 in sixty.
    private const string Parabola = """
        icssim: 1
        simulation: { duration: 1 h }
        components: { square: { type: formula, value: = time.hour * time.hour } }
        results: { share: = mean(square.value) }
        """;

    private const double Finer = (1 / 3.0) - (1 / (12.0 * 60 * 60));

    [Test]
    public void Verifying_adds_one_key_to_the_JSON_and_changes_nothing_else()
    {
        using ScratchFolder plainFolder = new(), folder = new();
        var deck = folder.Write("deck.yaml", Parabola);

        var (plain, verified) = (Examples.Command(plainFolder, "run", deck), Examples.Command(folder, "run", deck, "--verify"));

        var json = JsonNode.Parse(verified.Out).AsObject();
        Assert.That(json.Remove("verification", out var added));
        Assert.That(json.ToJsonString(), Is.EqualTo(JsonNode.Parse(plain.Out).ToJsonString()));
        Assert.That(File.ReadAllText(folder.PathOf("summary.json")), Is.EqualTo(verified.Out));
        Assert.That(File.ReadAllText(folder.PathOf("timeseries.csv")), Is.EqualTo(File.ReadAllText(plainFolder.PathOf("timeseries.csv"))));
        Assert.That(Report.In(plainFolder.Root).Headings, Does.Not.Contain("Numerical error"));

        var share = added["results"]["share"];
        Assert.That(((bool)added["refined"], (double)added["finer_step"]["value"], (bool)share["large"]), Is.EqualTo((true, 60, true)));
        Assert.That(
            new[] { "value", "finer_value", "change", "relative_change" }.Select(key => (double)share[key]),
            Is.EqualTo(new[] { 0.25, Finer, Finer - 0.25, (4 * Finer) - 1 }).Within(1e-12));
        Assert.That(verified.Error.TrimEnd(), Is.EqualTo($"warning: {added["warnings"][0]}"));
    }

    [Test]
    public void Text_and_report_show_both_values_and_the_change()
    {
        using var folder = new ScratchFolder();

        var run = CommandResult.Of("run", folder.Write("deck.yaml", Parabola), "--verify", "--out", folder.Root);

        const string Row = @"0\.2500\D+0\.3333\D+\+0\.0833\D+\+33\.32 %\D+large";
        Assert.That(run.Out, Does.Contain("in steps of 1 min, 60 times shorter").And.Match(Row));
        Assert.That(Report.In(folder.Root).Body, Does.Contain("class=\"warning\">share moves from 0.25 to 0.3333").And.Match(Row));
    }

    [Test]
    public void Deck_that_cannot_be_refined_still_gives_its_results()
    {
        using var folder = new ScratchFolder();

        var run = Examples.Command(folder, "run", folder.Write("deck.yaml", Parabola), "--verify", "--step", "1s");

        Assert.That(run["share"], Is.EqualTo(1 / 3.0).Within(1e-8));
        Assert.That(run.Json.GetProperty("verification").GetProperty("refined").GetBoolean(), Is.False);
        Assert.That(new[] { run.Error, Report.In(folder.Root).Body }, Has.All.Contain("not verified"));
    }
}
