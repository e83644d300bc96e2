namespace IcsSim.Engine;

/// <summary>
/// Reads lines such as <c>mains -> tank.load -> taps</c>, checks that water can flow as drawn, and gives each stream its signals.
/// </summary>
internal sealed class CircuitBuilder(PartList parts, SignalTable signals, ErrorList errors)
{
    private static readonly Unit Celsius = Unit.Parse("degC");
    private static readonly Unit MassFlow = Unit.Parse("kg/s");

    public List<Circuit> Build(IReadOnlyList<YamlNode> lines)
    {
        var before = errors.Count;
        var circuits = new List<Circuit>();
        foreach (var line in lines)
        {
            try
            {
                var text = line as YamlScalar ?? throw new InputException(
                    line.Location, $"Expected a circuit such as 'a -> b -> c', but found {line.Description}.");
                circuits.Add(Read(text));
            }
            catch (InputException exception)
            {
                errors.Add(exception);
            }
        }

        var allRead = errors.Count == before;
        circuits.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
        circuits.ForEach(Connect);
        foreach (var passage in parts.All.SelectMany(part => part.Passages).Where(passage => passage.Inlet < 0))
        {
            if (!passage.Optional && allRead)
            {
                errors.Add(passage.Owner.Location, $"'{passage.Name}' is in no circuit. Add it to one under 'circuits', or remove it.");
            }

            passage.IsUnused = passage.Optional && allRead;
            passage.InletFlow = passage.OutletFlow = signals.Add($"{passage.Name}.flow", MassFlow).Slot;
            passage.Inlet = passage.Outlet = signals.Add($"{passage.Name}.outlet_temperature", Celsius).Slot;
        }

        return circuits;
    }

    private Circuit Read(YamlScalar line)
    {
        var names = new List<YamlScalar>();
        var offset = line.IsQuoted ? 1 : 0;
        foreach (var piece in Typography.PlainMinus(line.Text).Replace("→", "->").Split("->"))
        {
            var indent = piece.Length - piece.TrimStart().Length;
            names.Add(new YamlScalar(piece.Trim(), line.Location with { Column = line.Location.Column + offset + indent }));
            offset += piece.Length + 2;
        }

        if (names.Count < 2 || names.Exists(name => name.Text.Length == 0))
        {
            throw new InputException(
                line.Location, "A circuit is two or more names with '->' between them, as in 'mains -> heater -> taps'.");
        }

        var source = parts.Find(names[0].Text) is { Instance: IWaterSource } first ? first : null;
        var start = source is null ? Find(names[0].Text, names[0].Location) : null;
        var passages = new List<PartPassage>();
        foreach (var name in names.Skip(1))
        {
            var passage = Find(name.Text, name.Location);
            if (passage.UsedAt is { } other)
            {
                throw new InputException(
                    name.Location,
                    $"'{passage.Name}' is already in the circuit on line {other.Location.Line}; water passes through it only once.");
            }

            passage.UsedAt = line;
            passages.Add(passage);
        }

        CheckEnds(source, start, passages, line.Location);
        CheckFlows(passages, source is null, line.Location);
        var fluid = passages.Find(passage => passage.Role == PassageRole.Pump)?.Port.Fluid ?? Fluid.Water;
        return source is null || fluid == Fluid.Water
            ? new Circuit(source, passages, fluid)
            : throw new InputException(
                line.Location, $"This circuit is fed with water from '{source.Name}', but its pump names {fluid.Name}.");
    }

    private PartPassage Find(string text, SourceLocation location)
    {
        var name = text.Split('.', 2);
        var part = parts.Get(name[0], location);
        var found = name.Length == 1 ? part.Passages is [var only] ? only : null : part.Passages.Find(passage => passage.Key == name[1]);
        var known = part.Passages.Select(passage => passage.Name);
        return found is not null && (part.IsInitialized || part.Type.Passages.Count > 0) ? found
            : !part.IsInitialized ? throw PartList.AlreadyReported
            : throw new InputException(
                location,
                part.Instance is IWaterSource ? $"'{part.Name}' is a source, so it can only begin a circuit."
                    : part.Passages.Count == 0 ? $"No water passes through '{part.Name}', a {part.Type.Name}."
                    : name.Length == 1 ? $"'{part.Name}' has several passages. {Suggestion.For("", known)}"
                    : $"'{part.Name}' has no passage '{name[1]}'. {Suggestion.For(text, known)}");
    }

    private static void CheckEnds(Part? source, PartPassage? start, List<PartPassage> passages, SourceLocation location)
    {
        var last = passages[^1];
        var fault = start is not null && start != last
                ? $"This circuit is open: it begins at '{start.Name}' and ends at '{last.Name}'. "
                    + $"Close it with '-> {start.Name}', or lead it from the mains to a draw."
            : source is not null && !last.EndsCircuit
                ? $"This circuit is open: the water from '{source.Name}' has nowhere to go after '{last.Name}'. "
                    + "End it with a draw or a drain."
            : passages.Find(passage => passage.EndsCircuit && (passage != last || source is null)) is { } early
                ? $"Water leaves the plant at '{early.Name}', so it can only end a circuit that begins at the mains."
            : source is null && passages.Find(passage => passage.Role == PassageRole.Mixer) is { } mixer
                ? $"'{mixer.Name}' adds water, so it cannot stand in a closed loop."
            : null;
        if (fault is not null)
        {
            throw new InputException(location, fault);
        }
    }

    // A mixer sets the flow of the stretch before it, so it ends one stretch and begins the next.
    private static void CheckFlows(List<PartPassage> passages, bool closed, SourceLocation location)
    {
        PartPassage? mover = null;
        foreach (var passage in passages.Where(passage => passage.Role is PassageRole.Pump or PassageRole.Tap or PassageRole.Mixer))
        {
            if (mover is not null)
            {
                throw new InputException(
                    location, $"Both '{mover.Name}' and '{passage.Name}' would set the same flow. Remove one of them from this circuit.");
            }

            mover = passage.Role == PassageRole.Mixer ? null : passage;
        }

        if (mover is null)
        {
            throw new InputException(
                location, $"Nothing sets the flow in this circuit. Add a pump{(closed ? "" : ", or end it with a draw")}.");
        }
    }

    private void Connect(Circuit circuit)
    {
        int NewFlow(IEnumerable<PartPassage> stretch)
        {
            var mover = stretch.First(passage => passage.Role is PassageRole.Pump or PassageRole.Tap or PassageRole.Mixer);
            return signals.Add($"{mover.Name}.{(mover.Role == PassageRole.Mixer ? "inlet_flow" : "flow")}", MassFlow, isStream: true).Slot;
        }

        var flow = NewFlow(circuit.Passages);
        var temperature = circuit.Source is { Instance: IWaterSource water } source
            ? source.Outputs.Find(output => output.Port == water.Temperature)?.Slot
                ?? throw new SimulationException($"'{source.Name}' is a source of water, but its Temperature is no declared output.")
            : -1;
        foreach (var (index, passage) in circuit.Passages.Index())
        {
            (passage.Port.Fluid, passage.Port.IsConnected, passage.Port.IsClosedLoop) = (circuit.Fluid, true, circuit.Source is null);
            (passage.Inlet, passage.InletFlow) = (temperature, flow);
            if (passage.Role == PassageRole.Mixer)
            {
                flow = NewFlow(circuit.Passages.Skip(index + 1));
                passage.MakeUp = signals.Add($"{passage.Name}.make_up_temperature", Celsius).Slot;
            }

            temperature = signals.Add($"{passage.Name}.outlet_temperature", Celsius, initial: 20, isStream: true).Slot;
            (passage.Outlet, passage.OutletFlow) = (temperature, flow);
        }

        if (circuit.Source is null)
        {
            circuit.Passages[0].Inlet = temperature;
        }
    }
}
