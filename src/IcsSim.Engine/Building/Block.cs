namespace IcsSim.Engine;

/// <summary>A signal of a loop that is read before it is written, so that its value must be guessed and iterated.</summary>
/// <param name="Signal">The signal.</param>
/// <param name="IntoStore">Only stores read the guess, and they book whatever finally arrives, so a rough guess loses no energy.</param>
/// <param name="Passages">Those that read the guess, as their flow or their inlet's temperature.</param>
internal sealed record Tear(Signal Signal, bool IntoStore, Passage[] Passages);

/// <summary>Operations to run in order: once, or until their tears converge.</summary>
internal sealed record Block(List<Operation> Operations, List<Tear> Tears)
{
    private HashSet<Signal> Written => field ??= [.. Operations.SelectMany(operation => operation.Writes)];

    /// <summary>The passages by which alone the rest of its loop reaches an operation; none if it has other ways, or sets a flow.</summary>
    public Passage[] WaysInto(Operation operation)
    {
        var passages = operation.Part?.Passages.FindAll(passage => passage.Port.IsConnected) ?? [];
        bool IsOwn(Signal signal) => passages.Exists(passage => passage.Inlet == signal.Slot || passage.OutletFlow == signal.Slot);
        return passages.TrueForAll(passage => !passage.SetsFlow && !passage.IsOfJunction)
            && operation.Reads.TrueForAll(signal => IsOwn(signal) || !Written.Contains(signal))
            ? [.. passages.Select(passage => passage.Port)]
            : [];
    }
}
