namespace IcsSim.Engine;

/// <summary>The scheduler orders the first three, and prefers to run them in this order.</summary>
internal enum OperationKind
{
    Expression,
    Evaluate,
    Settle,
    Propose,
    Sense,
    Commit,
}

/// <summary>One call within a step, with the signals that it reads and writes.</summary>
internal sealed class Operation
{
    private Formula? formula;
    private Component? component;
    private int target;

    private Operation(OperationKind kind, string name) => (Kind, Name) = (kind, name);

    public OperationKind Kind { get; }

    /// <summary>The component's name, or what the expression is for.</summary>
    public string Name { get; }

    public Part? Part { get; private init; }

    public List<Signal> Reads { get; } = [];

    public List<Signal> Writes { get; } = [];

    /// <summary>The components whose state it reads directly, and not through a signal.</summary>
    public List<Part> Consults { get; } = [];

    /// <summary>Their evaluations, from which it can never be torn.</summary>
    public List<Operation> Prerequisites { get; set; } = [];

    public static Operation ForFormula(Formula formula, Signal target, SignalTable signals)
    {
        var operation =
            new Operation(OperationKind.Expression, target.Name) { formula = formula, target = target.Slot, Writes = { target } };
        operation.Reads.AddRange(formula.Reads(signals));
        return operation;
    }

    /// <summary>What a component does within a step: nothing, if all that it does depends on time alone.</summary>
    public static IEnumerable<Operation> ForStep(Part part, SignalTable signals)
    {
        if (part.Type.Evaluates)
        {
            var evaluate = Reading(part, OperationKind.Evaluate, signals);
            foreach (var passage in part.Passages.Where(passage => passage.Port.IsConnected))
            {
                evaluate.Writes.AddRange(passage.IsOfJunction ? [] : [signals[passage.Outlet]]);
                evaluate.Writes.AddRange(passage.Role == PassageRole.Mixer ? [signals[passage.MakeUp]] : []);
                if (passage.SetsFlow && (passage.Role != PassageRole.Tap || passage.FlowDependsOnInputs))
                {
                    evaluate.Writes.Add(signals[passage.InletFlow]);
                    evaluate.Reads.RemoveAll(signal => signal.Slot == passage.InletFlow && !passage.IsOfJunction);
                }
            }

            yield return evaluate;
        }

        if (part.Type.Settles)
        {
            yield return Reading(part, OperationKind.Settle, signals);
        }
    }

    /// <summary>For each key, such as a signal that they read, the operations that have it.</summary>
    public static Dictionary<T, List<Operation>> Index<T>(IEnumerable<Operation> operations, Func<Operation, IEnumerable<T>> keys)
        where T : class
    {
        var index = new Dictionary<T, List<Operation>>();
        foreach (var operation in operations)
        {
            foreach (var key in keys(operation).Distinct())
            {
                index.TryAdd(key, []);
                index[key].Add(operation);
            }
        }

        return index;
    }

    /// <summary>Calls that need no scheduling.</summary>
    public static Operation[] ForEach(IEnumerable<Part> parts, OperationKind kind) =>
        [.. parts.Select(part => new Operation(kind, part.Name) { Part = part, component = part.Instance })];

    public void Run(Step step, double[] values)
    {
        switch (Kind)
        {
            case OperationKind.Evaluate:
                component!.Evaluate(step);
                break;
            case OperationKind.Settle:
                component!.Settle(step);
                break;
            case OperationKind.Propose:
                ((Controller)component!).Propose(step);
                break;
            case OperationKind.Sense:
                component!.Sense();
                break;
            case OperationKind.Commit:
                component!.Commit(step);
                break;
            default:
                values[target] = formula!.Evaluate(values);
                break;
        }
    }

    private static Operation Reading(Part part, OperationKind kind, SignalTable signals)
    {
        var operation = new Operation(kind, part.Name) { Part = part, component = part.Instance };
        operation.Consults.AddRange(kind == OperationKind.Settle ? [.. part.References, part] : part.References);
        operation.Reads.AddRange(part.Inputs.Where(input => !input.IsSensor).Select(input => input.Source!));
        foreach (var passage in part.Passages.Where(passage => passage.Port.IsConnected))
        {
            // A valve decides from the junction's flow and the temperatures at its inlets; the rest follows from what it does.
            operation.Reads.AddRange(passage.IsInlet || !passage.IsOfJunction ? [signals[passage.Inlet]] : []);
            operation.Reads.AddRange(passage.Junction is null ? [signals[passage.OutletFlow]] : []);
        }

        operation.Reads.AddRange(part.References.SelectMany(reference => reference.Outputs).Select(output => signals[output.Slot]));
        var outputs = part.Outputs.Where(output => output.Settled == (kind == OperationKind.Settle));
        operation.Writes.AddRange(outputs.Select(output => signals[output.Slot]));
        return operation;
    }
}
