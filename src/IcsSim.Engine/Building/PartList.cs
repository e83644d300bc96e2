namespace IcsSim.Engine;

/// <summary>The components of a run, sorted by name so that their order in the deck can change nothing.</summary>
internal sealed class PartList
{
    private static readonly string[] Reserved = ["simulation", "output", "time", "run"];

    private readonly Dictionary<string, Part?> byName = [];
    private readonly List<Part> parts = [];
    private readonly Dictionary<Type, List<Part>> byRole = [];

    public PartList(
        YamlMap components,
        ComponentCatalogue catalogue,
        RunServices services,
        RunNotes notes,
        ParameterScope parameters,
        ErrorList errors)
    {
        foreach (var (key, node) in components.Entries.OrderBy(entry => entry.Key.Text, StringComparer.Ordinal))
        {
            byName[key.Text] = null;
            try
            {
                parts.Add(byName[key.Text] = Create(key, node, catalogue, services, notes, parameters));
            }
            catch (InputException exception)
            {
                errors.Add(exception);
            }
        }
    }

    /// <summary>For a fault that only follows from one that was already reported.</summary>
    public static InputException AlreadyReported => new([]);

    public IReadOnlyList<Part> All => parts;

    public IEnumerable<string> Names => byName.Keys;

    /// <summary>False if some component could not even be created.</summary>
    public bool IsComplete => parts.Count == byName.Count;

    public Part? Find(string name) => byName.TryGetValue(name, out var part) ? part ?? throw AlreadyReported : null;

    public Part Get(string name, SourceLocation location) =>
        Find(name) ?? throw new InputException(location, $"Unknown component '{name}'. {Suggestion.For(name, Names)}");

    public List<Part> OfRole(Type role) =>
        byRole.TryGetValue(role, out var found) ? found : byRole[role] = parts.FindAll(part => role.IsInstanceOfType(part.Instance));

    /// <summary>The parts, each after those that it refers to.</summary>
    public List<Part> InReferenceOrder(ErrorList errors)
    {
        var index = parts.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        var graph = new Graph(parts.Count);
        foreach (var part in parts)
        {
            part.References.ForEach(reference => graph.Add(index[reference], index[part]));
        }

        var groups = graph.LoopsInOrder(node => node);
        foreach (var group in groups.Where(graph.IsLoop))
        {
            errors.Add(
                parts[group[0]].Location,
                $"These components refer to one another in a circle: {string.Join(", ", group.Select(i => parts[i].Name))}.");
        }

        return [.. groups.Where(group => !graph.IsLoop(group)).Select(group => parts[group[0]])];
    }

    private static Part Create(
        YamlScalar key, YamlNode node, ComponentCatalogue catalogue, RunServices services, RunNotes notes, ParameterScope parameters)
    {
        if (!Naming.IsValid(key.Text) || Reserved.Contains(key.Text))
        {
            throw new InputException(
                key.Location, Naming.IsValid(key.Text) ? $"The name '{key.Text}' is reserved. Choose another." : Naming.Rule(key.Text));
        }

        if (node is not YamlMap map || map["type"] is not { } typeNode || parameters.Substitute(typeNode) is not YamlScalar typeName)
        {
            throw new InputException(
                key.Location, $"'{key.Text}' needs a type, as in {{ type: tank, ... }}. 'icssim components' lists them.");
        }

        var type = catalogue.Get(typeName.Text, typeName.Location);
        try
        {
            return new Part(key, map, type, type.Create(services), notes) { Parameters = parameters };
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            throw new InputException(
                key.Location,
                $"A {type.Name}, from {type.Class.Assembly.Location}, could not be created: {exception.GetBaseException().Message}");
        }
    }
}
