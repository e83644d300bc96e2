namespace IcsSim.Engine;

/// <summary>One component of one run: its entry in the deck, its instance and its ports.</summary>
internal sealed class Part(YamlScalar key, YamlMap node, ComponentType type, Component instance, RunNotes notes) : ComponentContext
{
    private const string InputsKey = "inputs";

    private bool isReleased;

    public override string Name => key.Text;

    public override Clock Clock => RunClock ?? throw new InvalidOperationException("The clock is known from Start on, not in Initialize.");

    public SourceLocation Location => key.Location;

    public YamlMap Node { get; set; } = node;

    public ComponentType Type { get; } = type;

    public Component Instance { get; } = instance;

    /// <summary>So that an error in a value which came from a deck parameter points to where that was set.</summary>
    public ParameterScope? Parameters { get; init; }

    public Clock? RunClock { get; set; }

    public List<Part> References { get; } = [];

    public List<PartInput> Inputs { get; } = [];

    public List<PartOutput> Outputs { get; } = [];

    public List<PartPassage> Passages { get; } = [];

    public List<Switch> Switches { get; } = [];

    /// <summary>The passage that goes by the component's own name: its junction, or else its only one.</summary>
    public PartPassage? MainPassage => Passages is [var only] ? only : Passages.Find(passage => passage.Role == PassageRole.Junction);

    /// <summary>Its parameters were read without error.</summary>
    public bool IsBound { get; set; }

    /// <summary>Until then it may have more ports than are known, so an unknown port is no error of its own.</summary>
    public bool IsInitialized { get; private set; }

    public bool IsOutsideLedger { get; private set; }

    public override InputException Error(string? property, string message)
    {
        var setting = Type.Settings.FirstOrDefault(setting => setting.Property.Name == property);
        var given = setting is null ? null : Node[setting.Key];
        return new InputException(given is null ? Location : (Parameters?.Substitute(given) ?? given).Location, $"{Name}: {message}");
    }

    public override void Warn(string message) => notes.Warnings.Add($"{Name}: {message}");

    public override void Note(string message) => notes.Notes.Add($"{Name}: {message}");

    public override string FindFile(FileName file, string? bundledFolder = null)
    {
        var path = Path.GetFullPath(Installation.Find(file.Text, file.Folder, bundledFolder, file.Location));
        notes.Files.Add(path);
        return path;
    }

    public override Input AddInput(string name, Unit unit, double? fallback = null)
    {
        CheckNewPort(name, Inputs.Select(input => input.Key));
        var given = (Node[InputsKey] as YamlMap)?[name];
        Inputs.Add(new PartInput(name, new Input(), unit, given) { Fallback = fallback ?? double.NaN });
        return Inputs[^1].Port;
    }

    public override Output AddOutput(string name, Unit unit, LedgerEntry ledger = LedgerEntry.None)
    {
        CheckNewPort(name, Outputs.Select(output => output.Key));
        Outputs.Add(new PartOutput(name, new Output(), unit, ledger, Settled: false));
        return Outputs[^1].Port;
    }

    public override Passage AddPassage(string name)
    {
        CheckNewPort(name, Passages.Select(passage => passage.Key));
        Passages.Add(new PartPassage(this, name, new Passage(), PassageRole.Through, optional: true));
        return Passages[^1].Port;
    }

    public override Passage AddInlet(string name, bool setsFlow) => AddToJunction(name, setsFlow, isInlet: true);

    public override Passage AddOutlet(string name, bool setsFlow) => AddToJunction(name, setsFlow, isInlet: false);

    public override Switch AddSwitch(double onAbove, double offBelow, double resolution = Switch.KelvinResolution)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(offBelow, onAbove);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(resolution);
        CheckNewPort("switch", []);
        Switches.Add(new Switch(onAbove, offBelow, resolution));
        return Switches[^1];
    }

    public override void FlowDependsOnInputs(Passage tap) => Passages.Single(passage => passage.Port == tap).FlowDependsOnInputs = true;

    public override void StayOutsideLedger() => IsOutsideLedger = true;

    /// <summary>
    /// Reports the keys that the type does not declare. Whether it takes <c>inputs</c> shows only once it is initialized.
    /// </summary>
    public void CheckKeys(ErrorList errors) =>
        Node.AllowOnly(Node[InputsKey] is null ? Type.Keys : [.. Type.Keys, InputsKey], $"'{Name}', a {Type.Name}", errors);

    public void Initialize(ErrorList errors)
    {
        Call(Instance.Initialize);
        IsInitialized = true;
        if (Node[InputsKey] is { } given && !Type.Keys.Contains(InputsKey))
        {
            var added = Inputs.Where(input => input.Declaration is null).Select(input => input.Key).ToList();
            if (added.Count == 0)
            {
                errors.Add(given.Location, $"'{Name}', a {Type.Name}, takes nothing under '{InputsKey}'. Give its inputs beside 'type'.");
                return;
            }

            Literal.Map(given, Location, errors).AllowOnly(added, $"the inputs of '{Name}'", errors);
        }
    }

    public void Release()
    {
        if (!isReleased && Instance is IDisposable holder)
        {
            isReleased = true;
            holder.Dispose();
        }
    }

    /// <summary>Calls a method outside the step loop, and names the component if it fails.</summary>
    public void Call(Action<ComponentContext> method)
    {
        try
        {
            method(this);
        }
        catch (Exception exception) when (exception is not (InputException or OperationCanceledException))
        {
            throw new SimulationException($"'{Name}' ({Type.Name}) failed in {method.Method.Name}: {exception.Message}", exception);
        }
    }

    private Passage AddToJunction(string name, bool setsFlow, bool isInlet)
    {
        CheckNewPort(name, Passages.Select(passage => passage.Key));
        Passages.Add(new PartPassage(this, name, new Passage(), PassageRole.Through, optional: false)
        {
            Junction = MainPassage is { Role: PassageRole.Junction } junction ? junction
                : throw new InvalidOperationException("Inlets and outlets need a passage whose role is Junction."),
            IsInlet = isInlet,
            SetsFlow = setsFlow,
        });
        return Passages[^1].Port;
    }

    private void CheckNewPort(string name, IEnumerable<string> taken)
    {
        if (IsInitialized)
        {
            throw new InvalidOperationException("Ports can be added only during Initialize.");
        }

        if (name.Length == 0 || taken.Contains(name))
        {
            throw Error(null, $"It would have two ports named '{name}'. Rename one.");
        }
    }
}
