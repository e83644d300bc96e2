using System.Xml.Linq;
using IcsSim.Engine;
using IcsSim.Reporting;

namespace IcsSim.Tests.Cli;

/// <summary>.ci/scaffold builds and runs the plugin that these tests only read.</summary>
public class NewCommandTests
{
    private static IEnumerable<string> BundledDecks => Deck.BundledNames;

    [TestCaseSource(nameof(BundledDecks))]
    public void Copy_of_a_bundled_deck_reads_the_same_files(string name)
    {
        using var folder = new ScratchFolder();

        var answer = CommandResult.Of("new", "deck", folder.PathOf("my house/plan"), "--from", name);

        Assert.That(answer.Status, Is.Zero, answer.Error);
        var (copy, original) = (Deck.Load(folder.PathOf("my house/plan.yaml")), Deck.Load(name));
        using Simulation copied = Decks.Simulator.Compile(copy), bundled = Decks.Simulator.Compile(original);
        Assert.That(copied.InputFiles.Except([copy.Path]), Is.EquivalentTo(bundled.InputFiles.Except([Path.GetFullPath(original.Path)])));
        Assert.That(copy.Text, Is.EqualTo($"# yaml-language-server: $schema=icssim.schema.json\n{original.Text}"));
    }

    [Test]
    public void New_deck_has_its_schema_beside_it_and_overwrites_nothing()
    {
        using var folder = new ScratchFolder();
        CommandResult.Of("new", "deck", folder.PathOf("a"));
        Assert.That(File.ReadAllText(folder.PathOf("icssim.schema.json")), Is.EqualTo(CommandResult.Of("components", "--schema").Out));
        var (deck, schema) = (folder.Write("a.yaml", "mine"), folder.Write("icssim.schema.json", "mine too"));

        var (again, other) = (CommandResult.Of("new", "deck", deck), CommandResult.Of("new", "deck", folder.PathOf("b")));

        Assert.That((again.Status, other.Status, File.ReadAllText(deck), File.ReadAllText(schema)), Is.EqualTo((2, 0, "mine", "mine too")));
        Assert.That(other.Error, Does.Contain("was kept"));
    }

    [Test]
    public void Misspelt_bundled_deck_gets_a_suggestion() =>
        Assert.That(CommandResult.Of("new", "deck", "unwritten", "--from", "ics-atens").Error, Does.Contain("Did you mean 'ics-athens'?"));

    [TestCase("heat-store")]
    [TestCase("HeatStore")]
    public void New_plugin_is_the_sample_under_its_own_name(string name)
    {
        using var folder = WithPackages();

        var answer = CommandResult.Of("new", "plugin", folder.PathOf(name), "--packages", folder.Root, "--json");

        var sample = File.ReadAllText(Path.Combine(ReferenceData.RepositoryRoot, "plugins/sample/SamplePlugin/Vessel.cs"));
        Assert.That(File.ReadAllText(folder.PathOf($"{name}/src/Vessel.cs")),
            Is.EqualTo(sample.Replace("sample-vessel", "heat-store").Replace("SamplePlugin", "HeatStorePlugin")));
        var files = answer.Json.GetProperty("files").EnumerateArray().Select(file => file.GetString()).ToList();
        Assert.That(files.Select(File.ReadAllText).Concat(files), Has.None.Match("(?i)sample"));
        Assert.That(files.Select(Path.GetFileName),
            Is.SupersetOf([".gitignore", "nuget.config", "HeatStorePlugin.slnx", $"IcsSim.Testing.{Product.Version}.nupkg"]));
    }

    [TestCase("2tanks", "cannot name a plugin")]
    [TestCase("my tank", "cannot name a plugin")]
    [TestCase("tank", "is a built-in component type")]
    [TestCase("taken", "exists already")]
    [TestCase("fine", "There is no IcsSim.Testing.")]
    public void Plugin_that_cannot_be_made_leaves_nothing_behind(string name, string message)
    {
        using var folder = WithPackages();
        File.Move(folder.PathOf($"IcsSim.Testing.{Product.Version}.nupkg"), folder.PathOf("taken"));

        var answer = CommandResult.Of("new", "plugin", folder.PathOf(name), "--packages", folder.Root);

        Assert.That(answer.Status, Is.EqualTo(2));
        Assert.That(answer.Error, Does.Contain(message));
        Assert.That(Directory.GetDirectories(folder.Root), Is.Empty);
    }

    [Test]
    public void Template_uses_the_test_packages_that_we_use()
    {
        static IEnumerable<string> Packages(string file, string element) => XDocument.Load(Path.Combine(ReferenceData.RepositoryRoot, file))
            .Descendants(element).Select(package => $"{package.Attribute("Include").Value} {package.Attribute("Version").Value}");

        Assert.That(
            Packages("plugins/sample/template/tests/SamplePlugin.Tests.csproj.txt", "PackageReference")
                .Except(Packages("Directory.Packages.props", "PackageVersion")),
            Is.EqualTo(["IcsSim.Testing $(IcsSimVersion)"]));
    }

    private static ScratchFolder WithPackages()
    {
        var folder = new ScratchFolder();
        Array.ForEach(
            ["Abstractions", "Data", "Engine", "Testing", "Weather"], id => folder.Write($"IcsSim.{id}.{Product.Version}.nupkg", "A stand-in."));
        return folder;
    }
}
