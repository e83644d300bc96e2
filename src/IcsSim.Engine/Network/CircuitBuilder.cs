namespace IcsSim.Engine;

/// <summary>A branch whose flow is a difference, so that only the run can tell whether it goes the way of its arrows.</summary>
internal sealed record Difference(Branch Branch, FlowSum Flow);

/// <summary>Checks that water can flow as the deck's lines draw it, and gives each stream its signals.</summary>
internal sealed class CircuitBuilder
{
    private static readonly Unit Celsius = Unit.Parse("degC");
    private static readonly Unit MassFlow = Unit.Parse("kg/s");

    private readonly SignalTable signals;

    public CircuitBuilder(IReadOnlyList<YamlNode> lines, PartList parts, SignalTable signals, ErrorList errors)
    {
        this.signals = signals;
        var before = errors.Count;
        Circuits = new CircuitReader(parts, errors).Read(lines);

        // A line that could not be read leaves loose ends, which are no further errors.
        // Nor can a loop without a pump be judged while one of its parts has an error, and so has not given its heights.
        var ready = Circuits.FindAll(circuit => !LoopProfile.IsRing(circuit) || circuit.Passages.All(each => each.Owner.IsInitialized));
        foreach (var circuit in errors.Count == before ? ready : [])
        {
            errors.Try(() => Connect(circuit));
        }

        var isSound = errors.Count == before && ready.Count == Circuits.Count;
        foreach (var passage in parts.All.SelectMany(part => part.Passages).Where(passage => passage.Inlet < 0))
        {
            if (isSound && !passage.Optional && passage.Junction?.Port.IsConnected != false)
            {
                errors.Add(passage.Owner.Location, $"'{passage.Name}' is in no circuit. Add it to one under 'circuits', or remove it.");
            }

            passage.IsUnused = passage.Optional && isSound;
            passage.InletFlow = passage.OutletFlow = signals.Add($"{passage.Name}.flow", MassFlow).Slot;
            passage.Inlet = passage.Outlet = signals.Add($"{passage.Name}.outlet_temperature", Celsius).Slot;
        }
    }

    public List<Circuit> Circuits { get; }

    /// <summary>What the engine works out at junctions: sums of flows, and mixed temperatures.</summary>
    public List<Operation> Operations { get; } = [];

    public List<Difference> Differences { get; } = [];

    public List<BuoyantLoop> BuoyantLoops { get; } = [];

    private static void CheckEnds(Circuit circuit)
    {
        var unfed = circuit.Edges.FirstOrDefault(edge => edge.From is { Entering: [] });
        var unusedLeg = circuit.Passages.SelectMany(passage => passage.Owner.Passages.Where(leg => leg.Junction == passage))
            .FirstOrDefault(leg => leg is { Entering: [], Leaving: [] });
        var (edge, fault) = circuit.Edges.FirstOrDefault(edge => edge.To is { Leaving: [], EndsCircuit: false }) is { } last
                ? (last, $"This circuit is open: the water from '{last.FromName}' has nowhere to go after '{last.To.Name}', a dead end. "
                    + (unfed is not null ? $"Close it with '-> {unfed.FromName}', or lead it from the mains to a draw."
                        : circuit.IsClosed ? "Lead it back into the circuit, through a tee."
                        : "End it with a draw or a drain, or at a tee."))
            : unfed is not null
                ? (unfed, $"This circuit is open: no water reaches '{unfed.FromName}', a dead end. "
                    + "Lead a line to it, from the mains or a tee.")
            : unusedLeg is not null
                ? (unusedLeg.Junction!.Entering[0], $"'{unusedLeg.Name}' is in no circuit, a dead end. "
                    + $"Add a line that {(unusedLeg.IsInlet ? "ends" : "begins")} with it.")
            : circuit.IsClosed && circuit.Passages.FirstOrDefault(passage => passage.EndsCircuit) is { } tap
                ? (tap.Entering[0], $"Water leaves the plant at '{tap.Name}', but none enters this circuit. Add a line from the mains.")
            : circuit.IsClosed && circuit.Passages.FirstOrDefault(passage => passage.Role == PassageRole.Mixer) is { } mixer
                ? (mixer.Entering[0], $"'{mixer.Name}' adds water, so it cannot stand in a closed loop. Use a mixing-valve.")
            : default;
        if (edge is not null)
        {
            throw new InputException(edge.Location, fault!);
        }
    }

    private static Fluid FluidOf(Circuit circuit)
    {
        // A pump that names no fluid means water. Any other passage that names none takes what it is given.
        var pumps = circuit.Passages.Where(passage => passage.Role == PassageRole.Pump || passage.Port.Fluid != Fluid.Water).ToList();
        if (pumps.Find(pump => pump.Port.Fluid != Fluid.Water) is not { Port.Fluid: var fluid } naming)
        {
            return Fluid.Water;
        }

        var branch = Branch.Of(circuit).First(each => each.Edges.Contains(naming.Entering[0]));
        var fault = circuit.Edges.FirstOrDefault(edge => edge.Source is not null) is { } fed
                ? $"This circuit is fed with water from '{fed.FromName}', but its {naming.Owner.Type.Name} names {fluid.Name}: "
                    + $"'{naming.Name}', in '{branch.Name}'. Remove its 'fluid', or part the two fluids with a coil or a heat exchanger."
            : pumps.Find(pump => pump.Port.Fluid != fluid) is { } other
                ? $"Two fluids would mix: '{naming.Name}', in '{branch.Name}', holds {fluid.Name}, and '{other.Name}' on line "
                    + $"{other.Entering[0].Location.Line} holds {other.Port.Fluid.Name}. Give both the same 'fluid' component, "
                    + "or part them with a coil or a heat exchanger."
            : null;
        return fault is null ? fluid : throw new InputException(naming.Entering[0].Location, fault);
    }

    // A junction's named inlets and outlets only pass the temperature on.
    private static int TemperatureOf(Edge edge) =>
        edge.From is { } from ? from.Junction is null ? from.Outlet : TemperatureOf(from.Entering[0])
        : edge.Source!.Outputs.Find(output => output.Port == ((IWaterSource)edge.Source.Instance).Temperature)?.Slot
            ?? throw new SimulationException($"'{edge.FromName}' is a source of water, but its Temperature is no declared output.");

    private void Connect(Circuit circuit)
    {
        CheckEnds(circuit);
        var (fluid, continuity, isBuoyant) = (FluidOf(circuit), new Continuity(circuit), LoopProfile.IsBuoyant(circuit));
        foreach (var branch in continuity.Branches.OrderByDescending(branch => branch.Setters.Count))
        {
            branch.Flow = branch.Setters is [var setter]
                ? AddFlow($"{setter.Name}.{(setter.Role == PassageRole.Mixer ? "inlet_flow" : "flow")}").Slot
                : isBuoyant ? AddFlow($"the flow in '{branch.Name}'").Slot
                : AddSum(branch.Terms!, $"the flow in '{branch.Name}'", branch);
            branch.Edges.ForEach(edge => edge.Flow = branch.Flow);
        }

        foreach (var passage in circuit.Passages.Where(passage => passage.Junction is null))
        {
            passage.Outlet = signals.Add($"{passage.Name}.outlet_temperature", Celsius, initial: 20, isStream: true).Slot;
        }

        foreach (var edge in circuit.Edges)
        {
            edge.Temperature = TemperatureOf(edge);
        }

        foreach (var passage in circuit.Passages)
        {
            var flow = continuity.Through(passage);
            (passage.Port.Fluid, passage.Port.IsConnected, passage.Port.IsClosedLoop) = (fluid, true, circuit.IsClosed);
            passage.Port.Drivers = [.. continuity.Drivers(flow).Select(driver => driver.Port)];
            passage.Port.Gates = [.. continuity.Gates(passage).Select(gate => gate.Port)];
            if (passage.Role == PassageRole.Junction)
            {
                passage.Inlet = passage.Outlet;
                passage.InletFlow = passage.OutletFlow = AddSum(flow, $"{passage.Name}.flow", null);
                var mixture = new Mixture([.. circuit.Edges.Where(edge => edge.To == passage)]);
                Operations.Add(Operation.ForFormula(mixture, signals[passage.Outlet], signals));
                continue;
            }

            (passage.Inlet, passage.InletFlow) = (passage.Entering[0].Temperature, passage.Entering[0].Flow);
            passage.OutletFlow = passage.EndsCircuit ? passage.InletFlow : passage.Leaving[0].Flow;
            passage.Outlet = passage.Junction is null ? passage.Outlet : passage.Inlet;
            passage.MakeUp = passage.Role == PassageRole.Mixer ? signals.Add($"{passage.Name}.make_up_temperature", Celsius).Slot : -1;
        }

        if (isBuoyant)
        {
            signals[continuity.Branches[0].Flow].IsBuoyant = true;
            BuoyantLoops.Add(new BuoyantLoop(continuity.Branches[0], signals));
        }
    }

    private Signal AddFlow(string name) => signals.Add(name, MassFlow, isStream: true);

    private int AddSum(List<SignedFlow> terms, string name, Branch? branch)
    {
        if (terms is [{ Sign: 1, Branch: var only }])
        {
            return only.Flow;
        }

        var (sum, signal) = (new FlowSum([.. terms.OrderBy(term => term.Branch.Flow)]), AddFlow(name));
        Operations.Add(Operation.ForFormula(sum, signal, signals));
        if (branch is not null && terms.Exists(term => term.Sign < 0))
        {
            Differences.Add(new Difference(branch, sum));
        }

        return signal.Slot;
    }
}
