namespace IcsSim.Engine;

/// <summary>What one slot of a run's array of numbers holds.</summary>
/// <param name="name">As messages call it: <c>tank.top_temperature</c>.</param>
/// <param name="slot">Its index.</param>
/// <param name="unit">The unit in which it is shown.</param>
internal sealed class Signal(string name, int slot, Unit unit)
{
    public string Name { get; } = name;

    public int Slot { get; } = slot;

    public Unit Unit { get; } = unit;

    public double Initial { get; init; }

    /// <summary>It is a circuit's flow or temperature.</summary>
    public bool IsStream { get; init; }

    /// <summary>It is the flow of a <see cref="BuoyantLoop"/>.</summary>
    public bool IsBuoyant { get; set; }

    public bool IsFlow => IsStream && !Unit.IsTemperature;

    public Term Term => Term.Of(new Formula.Read(Slot), Unit);
}

/// <summary>Hands out the slots of an array of numbers while a deck is compiled.</summary>
internal sealed class SignalTable
{
    private readonly List<Signal> signals = [];

    public Signal this[int slot] => signals[slot];

    public int Count => signals.Count;

    public Signal Add(string name, Unit unit, double initial = 0, bool isStream = false)
    {
        signals.Add(new Signal(name, signals.Count, unit) { Initial = initial, IsStream = isStream });
        return signals[^1];
    }

    public double[] CreateValues() => signals.ConvertAll(signal => signal.Initial).ToArray();
}
