using System.Collections;

namespace IcsSim.Engine;

/// <summary>Sets a component's parameters from its entry in the deck, and lists the ports that its type declares.</summary>
internal sealed class ParameterBinder(ValueReader reader, PartList parts, ErrorList errors)
{
    public void Bind(Part part)
    {
        var before = errors.Count;
        part.CheckKeys(errors);
        BindFields(part.Instance, part.Type.Settings, part.Node, part.Name, part.Location, part);
        foreach (var setting in part.Type.Inputs)
        {
            var node = part.Node[setting.Key] ?? setting.Default;
            if (node is null && setting.IsRequired)
            {
                errors.Add(part.Location, Missing(part.Name, setting));
            }

            var unit = UnitFrom(part, ((InputAttribute)setting.Attribute).UnitFrom) ?? setting.Unit;
            part.Inputs.Add(new PartInput(setting.Key, Port<Input>(part, setting.Property), unit, node) { Declaration = setting });
        }

        foreach (var (key, property, attribute, unit) in part.Type.Outputs)
        {
            var shown = UnitFrom(part, attribute.UnitFrom) ?? unit;
            part.Outputs.Add(new PartOutput(key, Port<Output>(part, property), shown, attribute.Ledger, attribute.Settled));
        }

        foreach (var (key, property, attribute) in part.Type.Passages)
        {
            part.Passages.Add(new PartPassage(part, key, Port<Passage>(part, property), attribute.Role, attribute.Optional));
        }

        part.IsBound = errors.Count == before;
    }

    /// <summary>Reads a section of the deck that is declared as a component's parameters are.</summary>
    public T BindSection<T>(YamlMap map, string name, IReadOnlyList<SettingDeclaration> settings)
        where T : new()
    {
        var section = new T();
        map.AllowOnly([.. settings.Select(setting => setting.Key)], $"'{name}'", errors);
        BindFields(section, settings, map, name, map.Location, null);
        return section;
    }

    private static T Port<T>(Part part, System.Reflection.PropertyInfo property) => property.GetValue(part.Instance) is T port
        ? port
        : throw new SimulationException($"{part.Type.Class.Name}.{property.Name} is null. Declare a port as '{{ get; }} = new();'.");

    private static Unit? UnitFrom(Part part, string? parameter) => parameter is null
        ? null
        : part.Type.Settings.FirstOrDefault(setting => setting.Property.Name == parameter)?.Property.GetValue(part.Instance) as Unit;

    private static string Missing(string owner, SettingDeclaration setting) =>
        $"'{owner}' needs '{setting.Key}'{(setting.Unit == Unit.None ? "" : $" (in {setting.Unit} or a like unit)")}: "
        + setting.Attribute.Help;

    private void BindFields(
        object target, IReadOnlyList<SettingDeclaration> settings, YamlMap map, string owner, SourceLocation location, Part? part)
    {
        foreach (var setting in settings)
        {
            if (setting.IsInput)
            {
                continue;
            }

            try
            {
                var value = (map[setting.Key] ?? setting.Default) is { } node
                    ? Read(node, setting.Shape, setting, $"{owner}.{setting.Key}", part)
                    : setting.Shape.Kind == ValueKind.Reference ? FindOnlyCandidate(setting, owner, location, part)
                    : !setting.IsRequired ? null
                    : IsMisspelt(setting, settings, map) ? throw PartList.AlreadyReported
                    : throw new InputException(location, Missing(owner, setting));
                if (value is not null)
                {
                    setting.Property.SetValue(target, value);
                }
            }
            catch (InputException exception)
            {
                errors.Add(exception);
            }
        }
    }

    private static bool IsMisspelt(SettingDeclaration missing, IReadOnlyList<SettingDeclaration> settings, YamlMap map) =>
        map.Entries.Any(entry =>
            entry.Key.Text != "type" && Suggestion.Nearest(entry.Key.Text, settings.Select(setting => setting.Key)) == missing.Key);

    private object? Read(YamlNode node, ValueShape shape, SettingDeclaration setting, string subject, Part? part)
    {
        switch (shape.Kind)
        {
            case ValueKind.Number: return reader.ReadNumber(node, setting, subject);
            case ValueKind.Integer: return reader.ReadInteger(node, setting, subject);
            case ValueKind.Flag: return reader.ReadNumber(node, setting, subject) != 0;
            case ValueKind.Text: return reader.ReadText(node, subject).Text;
            case ValueKind.TimeOfDay: return reader.ReadTimeOfDay(node, subject);
            case ValueKind.File: return reader.ReadFileName(node, subject);
            case ValueKind.Unit: return reader.ReadUnit(node, subject);
            case ValueKind.Quantity: return reader.ReadQuantity(node, subject);
            case ValueKind.Signal: return ReadInput(node, setting, subject, part!);
            case ValueKind.Choice:
                var word = reader.ReadText(node, subject);
                return shape.Choose(word.Text) ?? throw new InputException(
                    word.Location, $"{subject} cannot be {word.Description}. {Suggestion.For(word.Text, shape.Choices)}");
            case ValueKind.Reference: return ReadReference(reader.ReadText(node, subject), shape.Type, subject, part);
            case ValueKind.Record:
                var map = Literal.Map(reader.Resolve(node), node.Location, errors);
                var record = Activator.CreateInstance(shape.Class, nonPublic: true)!;
                map.AllowOnly(shape.Keys, subject, errors);
                BindFields(record, shape.Fields, map, subject, map.Location, part);
                return record;
            case ValueKind.List: return ReadList(reader.Resolve(node), shape, setting, subject, part);
            default:
                var entries = (IDictionary)Activator.CreateInstance(shape.Class)!;
                foreach (var (key, value) in Literal.Map(reader.Resolve(node), node.Location, errors).Entries)
                {
                    entries[key.Text] = Read(value, shape.Element!, setting, $"{subject}.{key.Text}", part);
                }

                return entries;
        }
    }

    // An entry in a dictionary of inputs.
    private Input ReadInput(YamlNode node, SettingDeclaration setting, string subject, Part part)
    {
        var isConnected = reader.Parameters.Substitute(node) is not YamlScalar word
            || word.Text != ((ParameterAttribute)setting.Attribute).Unconnected;
        var port = new Input { IsConnected = isConnected };
        var key = subject[(part.Name.Length + 1)..];
        part.Inputs.Add(new PartInput(key, port, setting.Unit, isConnected ? node : null) { Declaration = setting });
        return port;
    }

    // A single value stands for a list of one.
    private Array ReadList(YamlNode node, ValueShape shape, SettingDeclaration setting, string subject, Part? part)
    {
        var items = node is YamlList list ? list.Items : [node];
        var array = Array.CreateInstanceFromArrayType(shape.Class, items.Count);
        for (var i = 0; i < items.Count; i++)
        {
            try
            {
                array.SetValue(Read(items[i], shape.Element!, setting, $"{subject}[{i + 1}]", part), i);
            }
            catch (InputException exception)
            {
                errors.Add(exception);
            }
        }

        return array;
    }

    private Component ReadReference(YamlScalar name, Type role, string subject, Part? part)
    {
        var target = parts.Get(name.Text, name.Location);
        if (!role.IsInstanceOfType(target.Instance))
        {
            var candidates = parts.OfRole(role).Select(each => each.Name);
            throw new InputException(
                name.Location, $"{subject} cannot be '{name.Text}', which is a {target.Type.Name}. {Suggestion.For("", candidates)}");
        }

        part?.References.Add(target);
        return target.Instance;
    }

    // An optional reference that is left out means none, except that there is only ever one climate to mean.
    private Component? FindOnlyCandidate(SettingDeclaration setting, string owner, SourceLocation location, Part? part)
    {
        var candidates = parts.OfRole(setting.Shape.Type).FindAll(each => each != part);
        if (candidates is [var only] && (setting.IsRequired || only.Instance is IClimate))
        {
            part?.References.Add(only);
            return only.Instance;
        }

        return !setting.IsRequired ? null
            : candidates.Count == 0 && !parts.IsComplete ? throw PartList.AlreadyReported
            : throw new InputException(location, $"{Missing(owner, setting)} " + (candidates.Count == 0
                ? "The deck has no such component; add one."
                : $"Name one of: {string.Join(", ", candidates.Select(each => each.Name))}."));
    }
}
