namespace IcsSim.Engine;

/// <summary>Compiles a deck. It goes on past errors as far as it can, so that the user sees them all at once.</summary>
internal sealed class SimulationBuilder
{
    private readonly Deck deck;
    private readonly ErrorList errors = new();
    private readonly RunNotes notes = new();
    private readonly SignalTable signals = new();
    private readonly ParameterScope parameters;
    private readonly ValueReader reader;
    private readonly PartList parts;

    public SimulationBuilder(Deck deck, ComponentCatalogue catalogue, RunServices services)
    {
        this.deck = deck;
        if (deck.Faults is { } faults)
        {
            errors.Add(faults);
        }

        parameters = new ParameterScope(deck);
        reader = new ValueReader(deck, parameters, notes);
        notes.Warnings.AddRange(deck.Doubts);
        parts = new PartList(Section("components"), catalogue, services, notes, parameters, errors);
        signals.Add("time", Unit.Parse("s"));
        notes.Files.Add(Path.GetFullPath(deck.Path));
        foreach (var warning in deck.Warnings)
        {
            notes.Warnings.Add(warning);
        }
    }

    public Simulation Build()
    {
        try
        {
            return Compile();
        }
        catch
        {
            foreach (var part in parts.All)
            {
                part.Release();
            }

            throw;
        }
    }

    private Simulation Compile()
    {
        foreach (var parameter in deck.Parameters.Where(parameter => Literal.IsExpression(parameter.Node)))
        {
            errors.Try(() => parameters.Resolve(parameter.Name));
        }

        var binder = new ParameterBinder(reader, parts, errors);
        var ordered = Initialize(binder);
        var clock = CreateClock(binder);
        var stepped = parts.All.Where(part => part.Instance is not Assessment).ToList();
        foreach (var part in stepped)
        {
            part.Outputs.ForEach(output => output.Slot = signals.Add($"{part.Name}.{output.Key}", output.Unit).Slot);
        }

        var network = new CircuitBuilder(Literal.Items(deck.Root["circuits"], errors), parts, signals, errors);
        var scope = new SignalScope(parts, parameters, signals, clock);
        foreach (var part in stepped)
        {
            part.Inputs.ForEach(input => errors.Try(() => input.Source = scope.Publish(
                input.Compile(part, reader, scope), $"{part.Name}.{input.Key}", input.Unit, drivesInput: true)));
        }

        WarnOfIdleParts(scope.Named, network.Circuits.Count > 0);
        var results = new ResultPlan(Section("results"), parts, reader, scope, errors);
        var series = new SeriesPlan(Section("output"), stepped, binder, scope, errors);
        errors.ThrowIfAny();

        FollowSun(clock!, stepped);
        TimeShares.Mark(scope, stepped, signals);
        var ledger = new Ledger(stepped, network.Circuits, signals);
        var (values, startValues) = (signals.CreateValues(), signals.CreateValues());
        stepped.ForEach(part => Wire(part, values, startValues));
        scope.Comparisons.ForEach(comparison => comparison.Switch.State = new Slot(values, comparison.State.Slot));
        foreach (var part in ordered)
        {
            part.RunClock = clock;
            errors.Try(() => part.Call(part.Instance.Start));
        }

        errors.ThrowIfAny();
        List<Operation> operations =
            [.. stepped.SelectMany(part => Operation.ForStep(part, signals)), .. network.Operations, .. scope.Expressions];
        return new Simulation(new Model(deck, clock!, ordered, signals, values, notes)
        {
            StartValues = startValues,
            Circuits = network.Circuits,
            Differences = network.Differences,
            BuoyantLoops = [.. network.BuoyantLoops],
            Operations = operations,
            Blocks = Scheduler.Schedule(operations, [.. network.BuoyantLoops], signals),
            Comparisons = scope.Comparisons,
            ClockJumps = scope.ClockJumps,
            Ledger = ledger,
            Results = results,
            Series = series,
        });
    }

    private static void FollowSun(Clock clock, List<Part> stepped)
    {
        const double Slice = 600;
        if (stepped.Exists(part => part.Passages.Exists(passage => passage.Port is { NeedsSunCourse: true, IsClosedLoop: true })))
        {
            clock.WeatherStep = Slice;
        }
    }

    private static void Wire(Part part, double[] values, double[] startValues)
    {
        part.Inputs.ForEach(input => input.Wire(values));
        part.Outputs.ForEach(output => output.Port.Slot = new Slot(values, output.Slot));
        foreach (var passage in part.Passages)
        {
            var port = passage.Port;
            (port.Inlet, port.Outlet) = (new Slot(values, passage.Inlet), new Slot(values, passage.Outlet));
            (port.InletFlow, port.OutletFlow) = (new Slot(values, passage.InletFlow), new Slot(values, passage.OutletFlow));
            port.InletAtStart = new Slot(startValues, passage.Inlet);
            port.MakeUp = passage.MakeUp < 0 ? port.MakeUp : new Slot(values, passage.MakeUp);
        }
    }

    // A pump runs all the time, and with water, unless it says otherwise. So a forgotten connection would pass for a valid plant.
    private void WarnOfIdleParts(HashSet<Part> readByInputs, bool hasCircuits)
    {
        var used = readByInputs.Concat(parts.All.SelectMany(part => part.References)).ToHashSet();
        foreach (var part in parts.All.Where(part => hasCircuits && !used.Contains(part)))
        {
            if (part.Outputs is [var output, ..] && (part.Instance is Controller || TimeShares.IsGivenBySwitch(part, output)))
            {
                part.Warn($"No component reads it, so it controls nothing. Give a pump 'running: = {part.Name}.{output.Key}'.");
            }
            else if (part.Instance is IFluidDefinition)
            {
                part.Warn($"No component holds it. Give a pump, a pipe or a tank 'fluid: {part.Name}', or remove it.");
            }
        }
    }

    private YamlMap Section(string key) => Literal.Map(deck.Root[key], deck.Root.Location, errors);

    private List<Part> Initialize(ParameterBinder binder)
    {
        if (deck.Weather is { } weather)
        {
            var climates = parts.OfRole(typeof(IClimate));
            climates.ForEach(part => part.Node = part.Node.With("file", weather));
            if (climates.Count == 0 && parts.IsComplete)
            {
                errors.Add(weather.Location, "This deck has no weather component, so it cannot take another weather.");
            }
        }

        foreach (var part in parts.All)
        {
            binder.Bind(part);
        }

        var ordered = parts.InReferenceOrder(errors);
        foreach (var part in ordered.Where(part => part.IsBound && part.References.TrueForAll(reference => reference.IsInitialized)))
        {
            errors.Try(() => part.Initialize(errors));
        }

        return ordered;
    }

    private Clock? CreateClock(ParameterBinder binder)
    {
        var before = errors.Count;
        var section = Section("simulation");
        var settings = binder.BindSection<SimulationSettings>(section, "simulation", SimulationSettings.Declarations);
        var climates = parts.OfRole(typeof(IClimate)).FindAll(part => part.IsInitialized);
        var days = climates is [{ Instance: IClimate first }, ..] ? first.DaysInYear : (int?)null;
        if (climates.Exists(part => ((IClimate)part.Instance).DaysInYear != days))
        {
            errors.Add(climates[^1].Location, "One weather is of a leap year and another is not; a run has only one calendar.");
        }

        Clock? clock = null;
        if (errors.Count == before)
        {
            errors.Try(() => clock = settings.CreateClock(days, section, notes));
        }

        return clock;
    }
}
