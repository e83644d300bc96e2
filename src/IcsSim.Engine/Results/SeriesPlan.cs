namespace IcsSim.Engine;

/// <summary>The deck's <c>output</c> section: which signals a run records, and how often.</summary>
internal sealed class SeriesPlan
{
    private static readonly IReadOnlyList<SettingDeclaration> Declarations = SettingDeclaration.Of(typeof(Settings));

    private readonly HashSet<string> names = ["time"];
    private readonly double? interval;

    public SeriesPlan(YamlMap section, List<Part> parts, ParameterBinder binder, SignalScope scope, ErrorList errors)
    {
        section.AllowOnly(["interval", "signals"], "'output'", errors);
        var timing = new YamlMap([.. section.Entries.Where(entry => entry.Key.Text == "interval")], section.Location);
        interval = binder.BindSection<Settings>(timing, "output", Declarations).Interval;
        if (section["signals"] is null)
        {
            AddEverything(parts);
        }

        foreach (var item in section["signals"] is YamlScalar { Text.Length: > 0 } one ? [one] : Literal.Items(section["signals"], errors))
        {
            errors.Try(() => Add(item, scope, errors));
        }
    }

    public List<Recorded> Columns { get; } = [];

    /// <summary>Rows are never finer than the step.</summary>
    public double Interval(Clock clock) => Math.Max(interval ?? 0, clock.Step);

    private void AddEverything(List<Part> parts)
    {
        foreach (var part in parts)
        {
            Columns.AddRange(part.Outputs.Select(output =>
                new Recorded(new SeriesColumn($"{part.Name}.{output.Key}", output.Unit), output.Slot)));
            foreach (var passage in part.Passages.Where(passage => passage.Port.IsConnected))
            {
                var (side, temperature) = passage.EndsCircuit ? ("inlet", passage.Inlet) : ("outlet", passage.Outlet);
                Columns.Add(new(new SeriesColumn($"{passage.Name}.flow", Unit.Parse("kg/s")), passage.OutletFlow));
                Columns.Add(new(new SeriesColumn($"{passage.Name}.{side}_temperature", Unit.Parse("degC")), temperature));
            }
        }
    }

    // An item is a signal's name, or 'name: = expression', or 'name: { value: = expression, unit: kW }'.
    private void Add(YamlNode item, SignalScope scope, ErrorList errors)
    {
        var (name, value) = item switch
        {
            YamlScalar signal => (signal.Text.TrimStart('=', ' '), item),
            YamlMap { Entries: [var only] } => (only.Key.Text, only.Value),
            _ => throw new InputException(item.Location, "Expected a signal such as tank.top_temperature, or 'name: = expression'."),
        };
        Unit? asked = null;
        if (value is YamlMap map)
        {
            map.AllowOnly(["value", "unit"], $"signal '{name}'", errors);
            asked = Literal.Text(map["unit"], errors) is not { } symbol ? null
                : Unit.TryParse(symbol, out var unit) ? unit
                : throw new InputException(map.Location, UnitParser.Explain(symbol));
            value = map["value"] ?? map;
        }

        var expression = value as YamlScalar ?? throw new InputException(value.Location, $"Signal '{name}' needs a 'value'.");
        var term = Operators.Number(ExpressionParser.Parse(expression, scope));
        var shown = term.UnitToShow(asked, name, value.Location);
        var source = scope.Publish(term, name, shown);
        if (!names.Add(name))
        {
            throw new InputException(item.Location, $"There is already a column '{name}'. Remove or rename this one.");
        }

        Columns.Add(new(new SeriesColumn(name, asked is null ? source.Unit : shown), source.Slot));
    }

    public sealed record Recorded(SeriesColumn Column, int Slot);

    private sealed class Settings
    {
        [Parameter("s", "The time that each row averages.", Min = 1)]
        public double? Interval { get; init; }
    }
}
