using System.Reflection;

namespace IcsSim.Engine;

/// <summary>All that a component class declares. Deck checks, help and the schema come from here.</summary>
internal sealed class ComponentType
{
    private readonly ConstructorInfo constructor;

    public ComponentType(Type type)
    {
        var attribute = type.GetCustomAttribute<ComponentAttribute>();
        if (attribute is null || type.IsAbstract || !type.IsSubclassOf(typeof(Component)) || type.GetConstructors().Length != 1)
        {
            throw new InvalidOperationException(
                $"{type.Name} must derive from Component, and have a [Component] attribute and one public constructor.");
        }

        (Class, Name, Help) = (type, attribute.Type, attribute.Help);
        constructor = type.GetConstructors()[0];
        Settings = SettingDeclaration.Of(type);
        Inputs = [.. Settings.Where(setting => setting.IsInput)];
        Outputs = Declared<OutputAttribute, OutputDeclaration>(
            typeof(Output), (property, found) => new(Naming.Key(property.Name), property, found, Unit.Parse(found.Unit)));
        Passages = Declared<PassageAttribute, PassageDeclaration>(
            typeof(Passage), (property, found) => new(Naming.Key(property.Name), property, found));
        Keys = ["type", .. Settings.Select(setting => setting.Key)];
        Advances = Overrides(nameof(Component.Advance), typeof(double));
        Evaluates = Overrides(nameof(Component.Evaluate), typeof(Step));
        Settles = Overrides(nameof(Component.Settle), typeof(Step));
        Commits = Overrides(nameof(Component.Commit), typeof(Step));
        StoresHeat = type.GetProperty(nameof(Component.StoredEnergy))?.DeclaringType != typeof(Component);
        if (Keys.Distinct().Count() < Keys.Count)
        {
            throw new InvalidOperationException($"{type.Name} declares a key twice, or one called 'type'.");
        }

        foreach (var output in Outputs.Where(output =>
            output.Attribute.Ledger != LedgerEntry.None && output.Unit.As(Unit.Parse("W")) is null))
        {
            throw new InvalidOperationException($"{type.Name}.{output.Property.Name} enters the ledger, so it must be a power.");
        }
    }

    public Type Class { get; }

    public string Name { get; }

    public string Help { get; }

    public IReadOnlyList<SettingDeclaration> Settings { get; }

    /// <summary>Those of the settings that are signals.</summary>
    public IReadOnlyList<SettingDeclaration> Inputs { get; }

    public IReadOnlyList<OutputDeclaration> Outputs { get; }

    public IReadOnlyList<PassageDeclaration> Passages { get; }

    public IReadOnlyList<string> Keys { get; }

    public bool Advances { get; }

    public bool Evaluates { get; }

    public bool Settles { get; }

    public bool Commits { get; }

    public bool StoresHeat { get; }

    /// <summary>A new instance. Each argument of its constructor is the service of that type.</summary>
    public Component Create(RunServices services) =>
        (Component)constructor.Invoke(Array.ConvertAll(constructor.GetParameters(), services.For));

    private List<T> Declared<TAttribute, T>(Type port, Func<PropertyInfo, TAttribute, T> declare)
        where TAttribute : Attribute
    {
        var declared = new List<T>();
        foreach (var property in ValueShape.PropertiesOf(Class))
        {
            if (property.GetCustomAttribute<TAttribute>() is { } attribute)
            {
                declared.Add(property.PropertyType == port
                    ? declare(property, attribute)
                    : throw new InvalidOperationException($"{Class.Name}.{property.Name} must be of type {port.Name}."));
            }
        }

        return declared;
    }

    private bool Overrides(string method, Type argument) =>
        Class.GetMethod(method, [argument])?.DeclaringType?.Assembly != typeof(Component).Assembly;
}

internal sealed record OutputDeclaration(string Key, PropertyInfo Property, OutputAttribute Attribute, Unit Unit);

internal sealed record PassageDeclaration(string Key, PropertyInfo Property, PassageAttribute Attribute);
