using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using IcsSim.Engine;

namespace IcsSim.Tests;

public partial class ManualTests
{
    private static IEnumerable<string> Pages =>
        Directory.GetFiles(Path.Combine(ReferenceData.RepositoryRoot, "docs"), "*.md").Append(Path.Combine(ReferenceData.RepositoryRoot, "README.md"));

    [Test]
    public void The_example_deck_delivers_the_heat_of_its_tapping_cycle()
    {
        // Profile M of Regulation (EU) 814/2013 takes 5.845 kWh a day.
        var result = Decks.Run(Block("decks.md", "yaml"));
        Assert.That(result["load"], Is.EqualTo(365 * 5.845).Within(1e-3));
        Assert.That(result["solar_fraction"], Is.InRange(0.5, 0.95));
    }

    [Test]
    public void The_example_sheet_meets_its_power_table() => Assert.That(Decks.Run(Block("collectors.md", "yaml"))["power"], Is.EqualTo(1395).Within(1));

    [Test]
    public void The_library_example_runs_as_it_is_printed()
    {
        var simulator = new Simulator();
        var deck = Deck.Load("pumped-dhw").WithWeather("larnaca");
        var small = simulator.Run(deck.With("area", 2));
        var large = simulator.Run(deck.With("area", "60 ft2"));
        Console.WriteLine($"Solar fraction {small["solar_fraction"]:P0} or {large["solar_fraction"]:P0}");

        Assert.That(large["solar_fraction"], Is.GreaterThan(small["solar_fraction"]));
        Assert.That(ThisFile().Replace("\n        ", "\n"), Does.Contain(Block("commands.md", "csharp")));
    }

    [Test]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        var links = Pages.SelectMany(page => Link().Matches(File.ReadAllText(page)).Select(link => (page, file: link.Groups[1].Value, heading: link.Groups[2].Value))).ToList();
        Assert.That(links, Is.Not.Empty);
        foreach (var (page, file, heading) in links)
        {
            var target = file.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), file);
            Assert.That(Path.Exists(target), $"{page} links to {file}");
            if (heading.Length > 0)
            {
                var anchors = File.ReadLines(target).Where(line => line.StartsWith('#'))
                    .Select(line => string.Concat(line.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c is '-' or '_')));
                Assert.That(anchors, Does.Contain(heading), $"{page} links to {file}#{heading}");
            }
        }
    }

    private static string Block(string page, string language) =>
        File.ReadAllText(Path.Combine(ReferenceData.RepositoryRoot, "docs", page)).Split($"```{language}\n")[1].Split("```")[0];

    private static string ThisFile([CallerFilePath] string path = "") => File.ReadAllText(path);

    [GeneratedRegex(@"\]\(([^):#]*)#?([^):]*)\)")]
    private static partial Regex Link();
}
