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

    public List<int> Reads { get; private init; } = [];

    public List<int> Writes { get; } = [];

    public static Operation Of(Formula formula, Signal target) => new(OperationKind.Expression, target.Name)
    {
        formula = formula,
        target = target.Slot,
        Reads = [.. formula.Reads],
        Writes = { target.Slot },
    };

    /// <summary>What a component does within a step: nothing, if all that it does depends on time alone.</summary>
    public static IEnumerable<Operation> Of(Part part)
    {
        if (part.Type.Evaluates)
        {
            var evaluate = Of(part, OperationKind.Evaluate);
            foreach (var passage in part.Passages.Where(passage => passage.Port.IsConnected))
            {
                evaluate.Writes.AddRange(passage.IsOfJunction ? [] : [passage.Outlet]);
                evaluate.Writes.AddRange(passage.Role == PassageRole.Mixer ? [passage.MakeUp] : []);
                if (passage.SetsFlow && (passage.Role != PassageRole.Tap || passage.FlowDependsOnInputs))
                {
                    evaluate.Writes.Add(passage.InletFlow);
                    evaluate.Reads.RemoveAll(slot => slot == passage.InletFlow && !passage.IsOfJunction);
                }
            }

            yield return evaluate;
        }

        if (part.Type.Settles)
        {
            yield return Of(part, OperationKind.Settle);
        }
    }

    /// <summary>Calls that need no scheduling.</summary>
    public static Operation[] Of(IEnumerable<Part> parts, OperationKind kind) =>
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

    private static Operation Of(Part part, OperationKind kind)
    {
        var operation = new Operation(kind, part.Name) { Part = part, component = part.Instance };
        operation.Reads.AddRange(part.Inputs.Where(input => !input.IsSensor).Select(input => input.Source!.Slot));
        foreach (var passage in part.Passages.Where(passage => passage.Port.IsConnected))
        {
            // A valve decides from the junction's flow and the temperatures at its inlets; the rest follows from what it does.
            operation.Reads.AddRange(
                passage.Role == PassageRole.Junction ? [passage.OutletFlow]
                : passage.Junction is null ? [passage.Inlet, passage.OutletFlow]
                : passage.IsInlet ? [passage.Inlet]
                : []);
        }

        operation.Reads.AddRange(part.References.SelectMany(reference => reference.Outputs).Select(output => output.Slot));
        operation.Writes.AddRange(
            part.Outputs.Where(output => output.Settled == (kind == OperationKind.Settle)).Select(output => output.Slot));
        return operation;
    }
}
