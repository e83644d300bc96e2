namespace IcsSim.Engine;

/// <summary>The names that have a value at every step: parameters, components' outputs, streams and the time.</summary>
internal sealed class SignalScope(PartList parts, ParameterScope parameters, SignalTable signals, Clock? clock) : IScope
{
    /// <summary>The slot in which the engine keeps the middle of the step.</summary>
    public const int TimeSlot = 0;

    private static readonly string[] StreamSignals = ["flow", "inlet_temperature", "outlet_temperature", "heat"];
    private static readonly string[] TimeSignals = ["time.hour", "time.weekday", "time.day_of_year", "time.month", "time.elapsed"];

    private readonly HashSet<Signal> switched = [];

    /// <summary>The expressions that must be evaluated at every step.</summary>
    public List<Operation> Expressions { get; } = [];

    public List<HeldComparison> Comparisons { get; } = [];

    public List<Logical> Conditions { get; } = [];

    public List<Formula> ClockJumps { get; } = [];

    /// <summary>The components whose signals have been named so far.</summary>
    public HashSet<Part> Named { get; } = [];

    public bool Defines(string name) => parameters.Defines(name);

    public Term Resolve(string name)
    {
        var path = name.Split('.', 2);
        if (path.Length == 1 && (name != "time" || parameters.Defines(name)))
        {
            return parameters.Defines(name) || parts.Find(name) is not { } whole
                ? parameters.Resolve(name)
                : throw new FormatException($"'{name}' is a component; say which of its signals. {Suggestion.For("", NamesOf(whole))}");
        }

        if (path[0] == "time")
        {
            return ResolveTime(name);
        }

        var part = parts.Find(path[0])
            ?? throw new FormatException($"Unknown component '{path[0]}'. {Suggestion.For(path[0], parts.Names)}");
        if (part.Instance is Assessment)
        {
            throw new FormatException($"'{part.Name}' has values only once the run is over. Use '{name}' directly under 'results'.");
        }

        Named.Add(part);
        return ResolvePort(part, path[1])
            ?? throw (part.IsInitialized
                ? new FormatException($"Unknown signal '{name}'. {Suggestion.For(name, NamesOf(part))}")
                : PartList.AlreadyReported);
    }

    /// <summary>The signal that holds a term's value at every step.</summary>
    /// <param name="term">Compiled in this scope.</param>
    /// <param name="name">For messages.</param>
    /// <param name="unit">The unit in which it is shown.</param>
    /// <param name="drivesInput">Its comparisons of signals then become switches. Others only observe the means over each step.</param>
    public Signal Publish(Term term, string name, Unit unit, bool drivesInput = false)
    {
        if (term.Formula is Formula.Read read)
        {
            return signals[read.Slot];
        }

        var signal = signals.Add(name, unit, term.Constant ?? 0);
        foreach (var node in term.Formula.Nodes.Distinct())
        {
            if (node is Logical condition)
            {
                Conditions.Add(condition);
            }
            else if (node.Course == Course.Jumps && node.Reads(signals).All(each => each.Slot == TimeSlot))
            {
                ClockJumps.Add(node);
            }
            else if (node is Comparison comparison && (comparison.Share = FindShare(comparison)) is null && drivesInput)
            {
                Comparisons.Add(new HeldComparison(comparison, signals.Add($"a comparison in {name}", Unit.None), term.Formula, signal));
            }
        }

        if (term.Constant is null)
        {
            Expressions.Add(Operation.ForFormula(term.Formula, signal, signals));
        }

        return signal;
    }

    public static IEnumerable<string> NamesOf(Part part) => part.Outputs.Select(output => $"{part.Name}.{output.Key}")
        .Concat(part.Passages.SelectMany(passage => StreamSignals.Select(signal => $"{passage.Name}.{signal}")));

    // In a comparison with a constant, as in control.running > 0.
    private Formula? FindShare(Comparison comparison) => comparison.Arguments.Any(side => side is Formula.Constant)
        ? comparison.Arguments.FirstOrDefault(side => side is Formula.Read read && switched.Contains(signals[read.Slot]))
        : null;

    private Term? ResolvePort(Part part, string key)
    {
        if (part.Outputs.Find(output => output.Key == key) is { } output)
        {
            switched.UnionWith(TimeShares.IsGivenBySwitch(part, output) ? [signals[output.Slot]] : []);
            return Read(output.Slot);
        }

        var path = key.Split('.', 2);
        var passage = path.Length == 2 ? part.Passages.Find(passage => passage.Key == path[0]) : part.MainPassage;
        if (passage is null)
        {
            return null;
        }

        var outlet = passage.EndsCircuit ? passage.Inlet : passage.Outlet;
        return path[^1] switch
        {
            "flow" => Read(passage.OutletFlow),
            "reversed" => passage.Reversed < 0 ? new Term(new Formula.Constant(0)) : Read(passage.Reversed),
            "inlet_temperature" or "outlet_temperature" when passage.IsUnused => throw new FormatException(
                $"'{passage.Name}' is in no circuit, so it has no {path[^1]}. Add it to one, or use another signal."),
            "inlet_temperature" => Read(passage.Inlet),
            "outlet_temperature" => Read(outlet),
            "heat" when passage.EndsCircuit || passage.Role == PassageRole.Mixer || passage.IsOfJunction => throw new FormatException(
                $"'{passage.Name}' {(passage.EndsCircuit ? "only lets water out" : "only mixes water")}, and gives it no heat. "
                + "The heat that is delivered is a draw's 'power', or the sum of the 'heat' of what warms the water."),
            "heat" => Operators.Apply(
                "*",
                Operators.Apply("*", Read(passage.OutletFlow), Term.Of(new Quantity(passage.Port.Fluid.SpecificHeat, Unit.Parse("J/kgK")))),
                Operators.Apply("-", Read(outlet), Read(passage.Inlet))),
            _ => null,
        };
    }

    private Term Read(int slot) => signals[slot].Term;

    private Term ResolveTime(string name)
    {
        var calendar = clock ?? throw PartList.AlreadyReported;
        Func<double, double> function = name switch
        {
            "time.hour" => time => time % Clock.Day / 3600,
            "time.weekday" => time => (((int)calendar.Weekday(time) + 6) % 7) + 1,
            "time.day_of_year" => time => calendar.DayOfYear(time),
            "time.month" => time => calendar.Month(time),
            "time.elapsed" => time => time - calendar.Start,
            _ => throw new FormatException($"Unknown signal '{name}'. {Suggestion.For(name, TimeSignals)}"),
        };
        var formula = Formula.Of(function, new Formula.Read(TimeSlot), Course.Straight);
        return new Term(formula, name == "time.elapsed" ? Dimension.Seconds : Dimension.None);
    }
}
