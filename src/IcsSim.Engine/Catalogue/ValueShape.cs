using System.Reflection;

namespace IcsSim.Engine;

internal enum ValueKind
{
    Number,
    Integer,
    Flag,
    Text,
    Choice,
    TimeOfDay,
    File,
    Unit,
    Quantity,
    Reference,
    Record,
    List,
    Dictionary,
    Signal,
}

/// <summary>What a deck must write for a property of some C# type.</summary>
internal sealed class ValueShape
{
    private static readonly Dictionary<Type, ValueKind> Simple = new()
    {
        [typeof(double)] = ValueKind.Number,
        [typeof(int)] = ValueKind.Integer,
        [typeof(bool)] = ValueKind.Flag,
        [typeof(string)] = ValueKind.Text,
        [typeof(TimeSpan)] = ValueKind.TimeOfDay,
        [typeof(FileName)] = ValueKind.File,
        [typeof(Unit)] = ValueKind.Unit,
        [typeof(Quantity)] = ValueKind.Quantity,
        [typeof(Input)] = ValueKind.Signal,
    };

    private readonly Array? members;

    public ValueShape(Type type, int depth = 0)
    {
        Class = Type = Nullable.GetUnderlyingType(type) ?? type;
        var generic = Type.IsGenericType ? Type.GetGenericTypeDefinition() : null;
        if (depth > 8)
        {
            throw new InvalidOperationException($"The parameter type {Type.Name} contains itself.");
        }

        if (Simple.TryGetValue(Type, out var kind))
        {
            Kind = kind;
        }
        else if (Type.IsEnum)
        {
            Kind = ValueKind.Choice;
            Choices = [.. Enum.GetNames(Type).Select(Naming.Choice)];
            members = Enum.GetValues(Type);
        }
        else if (generic == typeof(IReadOnlyList<>) || generic == typeof(IReadOnlyDictionary<,>))
        {
            Kind = generic == typeof(IReadOnlyList<>) ? ValueKind.List : ValueKind.Dictionary;
            Element = new ValueShape(Type.GenericTypeArguments[^1], depth + 1);
            Class = Kind == ValueKind.List
                ? Type.GenericTypeArguments[0].MakeArrayType()
                : typeof(OrderedDictionary<,>).MakeGenericType(Type.GenericTypeArguments);
        }
        else if (Type.IsInterface || Type.IsSubclassOf(typeof(Component)))
        {
            Kind = ValueKind.Reference;
        }
        else
        {
            Kind = ValueKind.Record;
            Fields = SettingDeclaration.Of(Type, depth + 1);
            Keys = [.. Fields.Select(field => field.Key)];
            if (Fields.Count == 0)
            {
                throw new InvalidOperationException($"A parameter cannot be of type {Type.Name}.");
            }
        }
    }

    public Type Type { get; }

    /// <summary>What is created for a value: for a list or a dictionary, a class that has the declared interface.</summary>
    public Type Class { get; }

    public ValueKind Kind { get; }

    /// <summary>In the order of the enum's values.</summary>
    public IReadOnlyList<string> Choices { get; } = [];

    public ValueShape? Element { get; }

    public IReadOnlyList<SettingDeclaration> Fields { get; } = [];

    /// <summary>Those of the fields.</summary>
    public IReadOnlyList<string> Keys { get; } = [];

    /// <summary>The enum's member for one of the choices; null for any other word.</summary>
    public object? Choose(string word)
    {
        for (var index = 0; index < Choices.Count; index++)
        {
            if (Choices[index] == word)
            {
                return members!.GetValue(index);
            }
        }

        return null;
    }

    public static IEnumerable<PropertyInfo> PropertiesOf(Type type) =>
        type.GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .OrderBy(property => property.MetadataToken);
}
