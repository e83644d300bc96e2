namespace IcsSim.Engine;

/// <summary>An input of a component in a deck.</summary>
/// <param name="Key">Its name in the deck.</param>
/// <param name="Port">The component's end of it.</param>
/// <param name="Unit">What it measures.</param>
/// <param name="Node">What the deck or the default connects it to; null for nothing.</param>
internal sealed record PartInput(string Key, Input Port, Unit Unit, YamlNode? Node)
{
    public SettingDeclaration? Declaration { get; init; }

    public double Fallback { get; init; }

    public Signal? Source { get; set; }

    /// <summary>Only the component's switches depend on it.</summary>
    public bool IsSensor => Declaration?.Attribute is InputAttribute { Sensor: true };

    public Term Compile(Part owner, ValueReader reader, IScope scope) =>
        !owner.IsBound && Declaration?.Attribute is InputAttribute { UnitFrom: not null } ? throw PartList.AlreadyReported
        : Node is not null ? reader.ReadTerm(Node, scope, Unit, Declaration, $"{owner.Name}.{Key}")
        : double.IsNaN(Fallback) ? throw owner.Error(null, $"It needs '{Key}' under 'inputs': {Unit.Measures}.")
        : Term.Of(new Formula.Constant(Fallback), Unit);

    public void Wire(double[] values) => (Port.Slot, Port.IsConnected) = (new Slot(values, Source!.Slot), Node is not null);
}

/// <summary>An output of a component in a deck.</summary>
internal sealed record PartOutput(string Key, Output Port, Unit Unit, LedgerEntry Ledger, bool Settled)
{
    /// <summary>Its index among the run's signals, or among the results' for an assessment.</summary>
    public int Slot { get; set; } = -1;
}

/// <summary>A passage of a component in a deck, and once it is in a circuit, the signals on either side of it.</summary>
internal sealed class PartPassage(Part owner, string key, Passage port, PassageRole role, bool optional)
{
    public Part Owner { get; } = owner;

    public string Key { get; } = key;

    public Passage Port { get; } = port;

    public PassageRole Role { get; } = role;

    public bool Optional { get; } = optional;

    public string Name => Owner.MainPassage == this ? Owner.Name : $"{Owner.Name}.{Key}";

    public bool EndsCircuit => Role is PassageRole.Tap or PassageRole.Drain;

    public bool FlowDependsOnInputs { get; set; }

    /// <summary>For a named inlet or outlet of a junction, that junction.</summary>
    public PartPassage? Junction { get; init; }

    /// <summary>It leads into its <see cref="Junction"/>.</summary>
    public bool IsInlet { get; init; }

    /// <summary>It is a junction, or one of its named inlets and outlets.</summary>
    public bool IsOfJunction => Role == PassageRole.Junction || Junction is not null;

    /// <summary>Its component sets the flow that enters it.</summary>
    public bool SetsFlow { get; init; } = role is PassageRole.Pump or PassageRole.Tap or PassageRole.Mixer;

    /// <summary>What leaves it need not be the flow of the edge that enters it.</summary>
    public bool EndsBranch => Role is not (PassageRole.Through or PassageRole.Pump);

    public List<Edge> Entering { get; } = [];

    public List<Edge> Leaving { get; } = [];

    /// <summary>It is optional, and every circuit was read without meeting it.</summary>
    public bool IsUnused { get; set; }

    public int Inlet { get; set; } = -1;

    public int Outlet { get; set; } = -1;

    public int InletFlow { get; set; } = -1;

    public int OutletFlow { get; set; } = -1;

    /// <summary>In a loop without a pump, the signal that is 1 while it flows backwards.</summary>
    public int Reversed { get; set; } = -1;

    public int MakeUp { get; set; } = -1;
}
