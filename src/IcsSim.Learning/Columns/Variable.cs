namespace IcsSim.Learning.Columns;

/// <summary>A value that a model may use: a logged, derived, lagged or calendar column.</summary>
/// <param name="Name">As a spec writes it: <c>water</c>, <c>water.lag1</c>, <c>clock.month</c>.</param>
/// <param name="Unit">The unit in which it is shown and stored.</param>
/// <param name="Slot">Its place in a row of the <see cref="Worksheet"/>.</param>
internal sealed record Variable(string Name, Unit Unit, int Slot)
{
    /// <summary>Whether it is read from the log.</summary>
    public bool IsLogged { get; init; }

    /// <summary>For a lagged column, the one whose value it takes from the row before.</summary>
    public Variable? Earlier { get; init; }

    /// <summary>For a derived column, those of the same row that it is computed from.</summary>
    public IReadOnlyList<Variable> Operands { get; init; } = [];

    /// <summary>What a component sees of it.</summary>
    public ModelColumn Column => new(Name, Unit);

    /// <summary>Whether it measures what the unit does; a temperature is not a difference.</summary>
    public bool Measures(Unit unit) => Unit.As(unit) == Unit;

    /// <summary>A value in SI units, as a message shows it.</summary>
    public string Show(double value) => $"{Unit.FromSi(value):G5} {Unit.Symbol}".TrimEnd();

    /// <summary>The variables and all that they are computed from.</summary>
    /// <param name="roots">Where to begin.</param>
    /// <param name="throughLags">Whether to go on into earlier rows.</param>
    /// <param name="stop">Variables that are listed, but not looked into.</param>
    public static HashSet<Variable> Closure(IEnumerable<Variable> roots, bool throughLags, ICollection<Variable>? stop = null)
    {
        var (found, open) = (new HashSet<Variable>(), new Stack<Variable>(roots));
        while (open.TryPop(out var next))
        {
            if (found.Add(next) && stop?.Contains(next) != true)
            {
                foreach (var source in throughLags && next.Earlier is { } earlier ? [earlier] : next.Operands)
                {
                    open.Push(source);
                }
            }
        }

        return found;
    }

    public bool Equals(Variable? other) => Slot == other?.Slot;

    public override int GetHashCode() => Slot;
}
