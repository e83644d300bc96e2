namespace IcsSim.Engine;

/// <summary>A link in a chain of calls. Following a chain takes the step loop fewer registers than counting through an array.</summary>
/// <param name="target">The component, or for an operation that is no evaluation, a stand-in that does it when evaluated.</param>
/// <param name="index">Who is called, by its place in the caller's list, for the message if it throws.</param>
/// <param name="next">Null at the end.</param>
internal sealed class Call(Component target, int index, Call? next)
{
    public Component Target { get; } = target;

    public int Index { get; } = index;

    public Call? Next { get; } = next;

    public static Call Of(Operation operation, int index, double[] values, Call? next) => new(
        operation.Kind switch
        {
            OperationKind.Expression => new Expression(operation.Formula!, values, new Slot(values, operation.Writes[0])),
            OperationKind.Settle => new Settling(operation.Part!.Instance),
            _ => operation.Part!.Instance,
        },
        index,
        next);

    /// <summary>The chain of those parts that are wanted.</summary>
    public static Call? Of(IReadOnlyList<Part> parts, Predicate<Part> wanted)
    {
        Call? first = null;
        for (var i = parts.Count - 1; i >= 0; i--)
        {
            first = wanted(parts[i]) ? new Call(parts[i].Instance, i, first) : first;
        }

        return first;
    }

    private sealed class Expression(Formula formula, double[] values, Slot result) : Component
    {
        public override void Evaluate(Step step) => result.Value = formula.Evaluate(values);
    }

    private sealed class Settling(Component store) : Component
    {
        public override void Evaluate(Step step) => store.Settle(step);
    }
}
