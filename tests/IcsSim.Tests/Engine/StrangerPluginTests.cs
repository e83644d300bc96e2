using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using IcsSim.Engine;
using IcsSim.Tests.Weather;
using Microsoft.Extensions.DependencyInjection;

namespace IcsSim.Tests.Engine;

/// <summary>The plugins under tests/plugins know only the contract, and so do the built-in ones.</summary>
public class StrangerPluginTests
{
    [Test]
    public void Stranger_reads_a_log_as_a_spreadsheet_saves_it()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("log.csv", "Zeit;Tank top [°F]\r\n15.06.2017 08:00;104,9\r\n15.06.2017 09:00;139,1\r\n");
        using var simulator = With("ReadingPlugin");
        using var simulation = simulator.Compile(Decks.Parse($"components: {{ a: {{ type: log-mean, file: '{path}' }} }}\nresults: {{ x: = mean(a.mean) }}"));

        Assert.That(simulation.InputFiles, Does.Contain(path));
        Assert.That(simulation.Run([])["x"], Is.EqualTo(50).Within(1e-9), "122 degF");
    }

    [Test]
    public void Stranger_reads_a_weather_file([Values("1 h", "10 min")] string step)
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("site.epw", string.Join('\n', WrittenWeather.Lines("epw")));
        using var simulator = With("ReadingPlugin");

        var result = simulator.Run(Decks.Parse($$"""
            components: { a: { type: mast, file: '{{path}}' } }
            results: { air: = mean(a.air), reflected: = mean(a.reflected) }
            """).WithStep(step));

        // A wall sees half the ground.
        Assert.That(result["reflected"], Is.EqualTo(0.4 / 2 * WrittenWeather.Hours.Average(hour => hour.Ghi)).Within(1e-6));
        Assert.That(result["air"], Is.EqualTo(WrittenWeather.Hours.Average(hour => hour.Air)).Within(1e-6));
        Assert.That(result.Notes, Has.Some.StartWith("a: Weather: site.epw"));
    }

    [Test]
    public void Stranger_runs_model_files_of_either_kind()
    {
        var line = Path.Combine(ReferenceData.RepositoryRoot, "tests", "IcsSim.Tests", "Formats", "v1", "model.json");
        using var simulator = With("ReadingPlugin");

        var result = simulator.Run(Decks.Parse($$"""
            simulation: { duration: 1 h }
            components:
              a: { type: forecast, model: '{{line}}', drivers: [4] }
              b: { type: forecast, model: kicsiny, drivers: [70, 0, 0.0001] }
            results: { line: = mean(a.value), tank: = mean(b.value) }
            """));

        Assert.That(result["line"], Is.EqualTo(9).Within(1e-9), "y = 2 x + 1");
        Assert.That(result["tank"], Is.EqualTo((37.7445 * 1e-4) + (0.9999 * 40)).Within(1e-9), "Kicsiny's Table 1, case A");
        Assert.That(result.Warnings, Has.Some.StartWith("a: The model was fitted on a synthetic log"));
    }

    [Test]
    public void Plugin_with_its_own_copy_of_a_hosts_service_is_told_so()
    {
        var folder = FolderOf("ReadingPlugin");
        var hosts = new AssemblyLoadContext(null).LoadFromAssemblyPath(Path.Combine(folder, "ReadingPlugin.dll")).GetType("ReadingPlugin.Tariff");
        using var simulator = new Simulator(new() { PluginFolders = [folder], ConfigureServices = services => services.AddSingleton(hosts) });

        Assert.That(() => simulator.Compile(Decks.Parse("components: { a: { type: billed } }")),
            Throws.TypeOf<InputException>().With.Message.Contain("its own copy of ReadingPlugin.dll"));
    }

    [TestCase("mains -> pump -> store -> drain", 0)]
    [TestCase("store -> pump -> store", 100)]
    public void Plugin_compiled_against_the_first_release_still_runs(string circuit, int flow)
    {
        using var simulator = With("ReleasedPlugin");

        var result = simulator.Run(Decks.Parse($$"""
            simulation: { duration: 1 d, step: 10 min }
            components:
              pump:  { type: pump, flow: {{flow}} kg/h }
              store: { type: released-store, capacity: 400 kJ/K, ambient: 10 degC }
              {{(flow == 0 ? "mains: { type: mains, temperature: 20 degC }\n  drain: { type: drain }" : "")}}
            circuits: [{{circuit}}]
            results: { loss: { value: = total(store.loss), unit: kJ } }
            """));

        // Nothing heats it, so it cools exponentially from 20 degC, through 2 W/K.
        Assert.That(result["loss"], Is.EqualTo(400 * (20 - 10) * (1 - Math.Exp(-86400 * 2 / 400e3))).Within(0.1).Percent);
        Assert.That(result.Notes, Does.Contain("store: Allowed: True"));
    }

    [Test]
    public void Built_in_plugins_refer_only_to_the_contract_and_have_load_contexts_of_their_own()
    {
        var plugins = Decks.Simulator.Catalogue.All.Select(type => type.Class.Assembly).Distinct().ToList();

        Assert.That(plugins.Select(AssemblyLoadContext.GetLoadContext), Is.Unique.And.No.Member(AssemblyLoadContext.Default));
        Assert.That(
            plugins.SelectMany(plugin => plugin.GetReferencedAssemblies()).Select(library => library.Name).Where(IsOurs),
            Is.Not.Empty.And.All.EqualTo("IcsSim.Abstractions"));
    }

    [Test]
    public void No_library_shows_its_internals_to_a_plugin()
    {
        var libraries = Directory.GetFiles(AppContext.BaseDirectory, "*.dll").Select(Path.GetFileNameWithoutExtension).Where(IsOurs);

        var friends = libraries.SelectMany(name => Assembly.Load(name).GetCustomAttributes<InternalsVisibleToAttribute>());

        Assert.That(friends.Select(friend => friend.AssemblyName), Does.Contain("IcsSim.Engine").And.None.Contains("Plugin"));
    }

    private static bool IsOurs(string name) => name.StartsWith("IcsSim", StringComparison.OrdinalIgnoreCase);

    private static Simulator With(string plugin) => new(new SimulatorOptions { PluginFolders = [FolderOf(plugin)] });

    private static string FolderOf(string plugin)
    {
        var output = new DirectoryInfo(AppContext.BaseDirectory);
        return Path.Combine(output.Parent.Parent.FullName, plugin, output.Name);
    }
}
