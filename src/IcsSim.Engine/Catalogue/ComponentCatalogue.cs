using System.Reflection;

namespace IcsSim.Engine;

/// <summary>The component types that decks can use, from the installation and from the folders that the user named.</summary>
internal sealed class ComponentCatalogue
{
    // The built-in types of the first release. Any later one gives way to a user's type of the same name, which may be the older.
    private static readonly string[] Reserved =
    [
        "costs", "data-file", "differential-controller", "drain", "draw", "flat-plate", "fluid", "fmu", "formula", "glycol",
        "heat-exchanger", "heater", "ics", "learned-ics", "learned-model", "lr-storage", "mains", "measured-surface", "pipe", "pump",
        "sensor", "surface", "tank", "tempering-valve", "weather",
    ];

    private readonly HashSet<string> yielding = [];
    private readonly Dictionary<string, (string Origin, Lazy<ComponentType> Type)> types = [];

    public ComponentCatalogue(SimulatorOptions options)
    {
        var builtIn = Installation.Folder("plugins");
        var own = Directory.Exists(builtIn) ? PluginAssembly.In(builtIn).ToList() : [];
        own.ForEach(Add);
        yielding.UnionWith(types.Keys.Except(Reserved));
        foreach (var plugin in options.PluginFolders.SelectMany(NamedByUser).ExceptBy(own.Select(each => each.Path), each => each.Path))
        {
            Add(plugin);
        }

        foreach (var type in options.ComponentClasses)
        {
            var name = type.GetCustomAttribute<ComponentAttribute>()?.Type
                ?? throw new ArgumentException($"{type.Name} has no [Component] attribute.", nameof(options));
            Add(name, type.Assembly.Location, () => type);
        }
    }

    public IEnumerable<string> Names => types.Keys.Order(StringComparer.Ordinal);

    public IEnumerable<ComponentType> All => Names.Select(name => types[name].Type.Value);

    public ComponentType Get(string name, SourceLocation location) => types.TryGetValue(name, out var entry)
        ? entry.Type.Value
        : throw new InputException(location, $"Unknown component type '{name}'. {Suggestion.For(name, Names)}");

    private static List<PluginAssembly> NamedByUser(string folder)
    {
        var plugins = Directory.Exists(folder)
            ? PluginAssembly.In(folder).ToList()
            : throw new InputException(new SourceLocation(folder), "There is no such plugin folder.");
        return plugins.Count > 0 || Directory.EnumerateFiles(folder, "*.fmu", new EnumerationOptions { RecurseSubdirectories = true }).Any()
            ? plugins
            : throw new InputException(
                new SourceLocation(folder), "No plugin or FMU lies in this folder. Name the folder that holds the built .dll or the .fmu.");
    }

    private static ComponentType Describe(string name, string origin, Func<Type> load)
    {
        try
        {
            return new ComponentType(load());
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            throw new InputException(
                new SourceLocation(origin), $"The component type '{name}' of this plugin cannot be used: {exception.Message}");
        }
    }

    private void Add(PluginAssembly plugin)
    {
        foreach (var (name, token) in plugin.Components)
        {
            Add(name, plugin.Path, () => plugin.Load(token));
        }
    }

    private void Add(string name, string origin, Func<Type> load)
    {
        if (yielding.Remove(name))
        {
            types.Remove(name);
        }

        if (!types.TryAdd(name, (origin, new Lazy<ComponentType>(() => Describe(name, origin, load)))))
        {
            throw new InputException(
                new SourceLocation(origin),
                $"The component type '{name}' is already defined by {types[name].Origin}. Rename or remove one.");
        }
    }
}
