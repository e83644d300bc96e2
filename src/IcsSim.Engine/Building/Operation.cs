namespace IcsSim.Engine;

/// <summary>In the order in which the scheduler prefers to run them, so that a controller's second thoughts waste the least.</summary>
internal enum OperationKind
{
    Revise,
    Expression,
    Evaluate,
    Settle,
}

/// <summary>One call within a step, with the signals that it reads and writes.</summary>
internal sealed class Operation
{
    private Operation(OperationKind kind, string name) => (Kind, Name) = (kind, name);

    public OperationKind Kind { get; }

    /// <summary>The component's name, or what the expression is for.</summary>
    public string Name { get; }

    public Part? Part { get; private init; }

    public Formula? Formula { get; private init; }

    public List<int> Reads { get; private init; } = [];

    public List<int> Writes { get; } = [];

    public static Operation Of(Formula formula, Signal target, List<int> reads) =>
        new(OperationKind.Expression, target.Name) { Formula = formula, Reads = reads, Writes = { target.Slot } };

    /// <summary>What a component does within a step: nothing, if all that it does depends on time alone.</summary>
    public static IEnumerable<Operation> Of(Part part)
    {
        if (part.Instance is Controller)
        {
            yield return Reading(OperationKind.Revise, part);
        }

        if (part.Type.Evaluates)
        {
            var evaluate = Reading(OperationKind.Evaluate, part);
            evaluate.AddOutputs(part, settled: false);
            foreach (var passage in part.Passages.Where(passage => passage.Port.IsConnected))
            {
                evaluate.Writes.Add(passage.Outlet);
                if (passage.Role == PassageRole.Mixer)
                {
                    evaluate.Writes.Add(passage.MakeUp);
                }

                if (passage.Role is PassageRole.Pump or PassageRole.Mixer || passage.FlowDependsOnInputs)
                {
                    evaluate.Writes.Add(passage.InletFlow);
                    evaluate.Reads.RemoveAll(slot => slot == passage.InletFlow);
                }
            }

            yield return evaluate;
        }

        if (part.Type.Settles)
        {
            var settle = Reading(OperationKind.Settle, part);
            settle.AddOutputs(part, settled: true);
            yield return settle;
        }
    }

    private static Operation Reading(OperationKind kind, Part part)
    {
        var operation = new Operation(kind, part.Name) { Part = part, Reads = part.Inputs.ConvertAll(input => input.Source!.Slot) };
        foreach (var passage in part.Passages.Where(passage => passage.Port.IsConnected))
        {
            operation.Reads.AddRange(passage.Inlet, passage.OutletFlow);
        }

        part.References.ForEach(reference => reference.Outputs.ForEach(output => operation.Reads.Add(output.Slot)));
        return operation;
    }

    private void AddOutputs(Part part, bool settled)
    {
        foreach (var output in part.Outputs)
        {
            if (output.Settled == settled)
            {
                Writes.Add(output.Slot);
            }
        }
    }
}
