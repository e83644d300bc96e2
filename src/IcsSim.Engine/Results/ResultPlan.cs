namespace IcsSim.Engine;

/// <summary>The deck's results: expressions of totals, means and extremes, of assessments and of one another.</summary>
internal sealed class ResultPlan : IScope
{
    /// <summary>The result that every run has.</summary>
    public const string BalanceResidual = "balance_residual";

    public static readonly string[] Keys = ["value", "unit", "monthly", "help"];

    private readonly YamlMap section;
    private readonly PartList parts;
    private readonly ValueReader reader;
    private readonly SignalScope signalScope;
    private readonly ErrorList errors;
    private readonly SignalTable slots = new();
    private readonly Definitions<Definition> definitions = new();
    private readonly List<Sum> aggregates = [];
    private readonly List<Work> actions = [];
    private readonly List<int> watched = [];
    private readonly List<Definition> results = [];
    private double[]? values;
    private Uses uses;

    public ResultPlan(YamlMap section, PartList parts, ValueReader reader, SignalScope signalScope, ErrorList errors)
    {
        (this.section, this.parts, this.reader, this.signalScope, this.errors) = (section, parts, reader, signalScope, errors);
        foreach (var (key, _) in section.Entries)
        {
            var fault = !Naming.IsValid(key.Text) ? Naming.Rule(key.Text)
                : key.Text == BalanceResidual ? $"Every run reports '{BalanceResidual}' by itself. Remove or rename this one."
                : reader.Parameters.Defines(key.Text) ? $"'{key.Text}' is already a parameter. Give the result another name."
                : null;
            errors.Try(() => results.Add(fault is null ? Result(key.Text) : throw new InputException(key.Location, fault)));
        }

        foreach (var part in parts.OfRole(typeof(Assessment)))
        {
            errors.Try(() => Assess(part));
        }
    }

    [Flags]
    private enum Uses
    {
        None = 0,
        Signals = 1,
        WholeRun = 2,
    }

    public IEnumerable<(string Name, Unit Unit, string Help)> Declared => results.Select(result => (result.Name, result.Unit, result.Help));

    /// <summary>Some result needs the steps, even if no component does.</summary>
    public bool SumsSignals { get; private set; }

    public Tally CreateTally(int signalSlots) => new(signalSlots, [.. watched]);

    /// <summary>The results of a period that has just ended; for a month, only those that make sense for one.</summary>
    public OrderedDictionary<string, Quantity> Evaluate(Tally period, double[] signals, bool wholeRun)
    {
        var values = this.values ??= slots.CreateValues();
        aggregates.ForEach(aggregate => values[aggregate.Slot] = aggregate.Compute(period, signals));
        foreach (var (run, needsWholeRun) in actions)
        {
            if (wholeRun || !needsWholeRun)
            {
                run(values);
            }
        }

        var table = new OrderedDictionary<string, Quantity>();
        foreach (var result in results.Where(result => wholeRun || result.IsMonthly))
        {
            table[result.Name] = new Quantity(result.Unit.FromSi(result.Term.Formula.Evaluate(values)), result.Unit);
        }

        return table;
    }

    public bool Defines(string name) => section[name] is not null || reader.Parameters.Defines(name);

    public Term Resolve(string name)
    {
        if (reader.Parameters.Defines(name))
        {
            return reader.Parameters.Resolve(name);
        }

        if (section[name] is not null)
        {
            return Use(Result(name)).Term;
        }

        if (name == "run.duration")
        {
            return Summed(new Term(new Formula.Constant(0), Dimension.Seconds), (period, _) => period.Duration);
        }

        var path = name.Split('.', 2);
        if (path.Length == 1)
        {
            var known = section.Entries.Select(entry => entry.Key.Text).Concat(reader.Parameters.Names);
            throw new FormatException($"Unknown name '{name}'. {Suggestion.For(name, known)}");
        }

        if (parts.Find(path[0]) is not { Instance: Assessment } part)
        {
            signalScope.Resolve(name);
            throw new FormatException(
                $"'{name}' changes from step to step. Write total({name}), mean({name}), min({name}), max({name}) or final({name}).");
        }

        Use(Assess(part));
        return part.Outputs.Find(output => output.Key == path[1]) is { } found ? slots[found.Slot].Term
            : throw (part.IsInitialized
                ? new FormatException($"Unknown output '{name}'. {Suggestion.For(name, SignalScope.NamesOf(part))}")
                : PartList.AlreadyReported);
    }

    public Term Aggregate(string function, Func<IScope, IReadOnlyList<Term>> readArguments)
    {
        SumsSignals = true;
        var arguments = readArguments(signalScope).Select(Operators.Number).ToList();
        var term = arguments[0];
        int Publish(Term each) => signalScope.Publish(each, $"the argument of {function}() under 'results'", each.CustomaryUnit).Slot;
        if (function == "mean" && arguments is [_, var weight])
        {
            var product = new Term(Formula.Of((x, w) => w == 0 ? 0 : x * w, term.Formula, Operators.NoTemperature(weight).Formula));
            var (products, weights) = (Publish(product), Publish(weight));
            return Summed(term, (period, _) => period.Integrals[products] / period.Integrals[weights]);
        }

        if (arguments.Count > 1)
        {
            throw new FormatException($"{function}() takes one argument{(function == "mean" ? ", or two for a weighted mean" : "")}.");
        }

        var slot = Publish(term);
        var position = watched.Count;
        if (function is "min" or "max")
        {
            watched.Add(slot);
        }

        return function switch
        {
            "total" => Summed(
                Operators.NoTemperature(term) with { Dimension = term.Dimension * Dimension.Seconds },
                (period, _) => period.Integrals[slot]),
            "mean" => Summed(term, (period, _) => period.Integrals[slot] / period.Duration),
            "min" => Summed(term, (period, _) => period.Least[position]),
            "max" => Summed(term, (period, _) => period.Greatest[position]),
            _ => Summed(term, (_, last) => last[slot]),
        };
    }

    private Term Summed(Term kind, Func<Tally, double[], double> compute)
    {
        uses |= Uses.Signals;
        aggregates.Add(new Sum(slots.Add("", Unit.None).Slot, compute));
        return kind with { Formula = new Formula.Read(aggregates[^1].Slot) };
    }

    private Definition Use(Definition definition)
    {
        uses |= definition.Uses;
        return definition;
    }

    private Definition Define(string name, Func<Definition> compile) => definitions.Get(name, () =>
    {
        var outer = uses;
        uses = Uses.None;
        try
        {
            return compile();
        }
        finally
        {
            uses = outer;
        }
    });

    private Definition Result(string name) => Define(name, () =>
    {
        var node = section[name]!;
        var map = node as YamlMap ?? new YamlMap([], node.Location);
        map.AllowOnly(Keys, $"result '{name}'", errors);
        var value = node is YamlMap ? map["value"] ?? throw new InputException(node.Location, $"Result '{name}' needs a 'value'.") : node;
        var term = Literal.IsExpression(value) ? ExpressionParser.Parse((YamlScalar)value, this) : Term.Of(Literal.Parse(value, name));
        term = Operators.Number(term);
        var unit = term.UnitToShow(
            map["unit"] is { } given ? reader.ReadUnit(given, name) : null, name, map["unit"]?.Location ?? value.Location);
        uses |= Literal.Flag(map["monthly"], errors) == false ? Uses.WholeRun : Uses.None;
        return new Definition(name, term with { Formula = new Formula.Read(Store(term, unit).Slot) }, unit, uses)
        {
            IsMonthly = uses == Uses.Signals,
            Help = Literal.Text(map["help"], errors) ?? "",
        };
    });

    private Definition Assess(Part part) => Define($"component {part.Name}", () =>
    {
        part.Outputs.ForEach(output => output.Slot = slots.Add(output.Key, output.Unit, double.NaN).Slot);
        part.Inputs.ForEach(input => errors.Try(() => input.Source = Store(input.Compile(part, reader, this), input.Unit)));
        actions.Add(new Work(values => Run(part, values), true));
        return new Definition(part.Name, new Term(new Formula.Constant(0)), Unit.None, Uses.WholeRun);
    });

    private static void Run(Part assessment, double[] values)
    {
        assessment.Inputs.ForEach(input => input.Wire(values));
        assessment.Outputs.ForEach(output => output.Port.Slot = new Slot(values, output.Slot));
        assessment.Call(((Assessment)assessment.Instance).Assess);
    }

    // Infinity is as undefined as 0/0, and must not turn back into a number further on.
    private Signal Store(Term term, Unit unit)
    {
        var signal = slots.Add("", unit);
        void Compute(double[] values) =>
            values[signal.Slot] = term.Formula.Evaluate(values) is var value && double.IsFinite(value) ? value : double.NaN;
        actions.Add(new Work(Compute, uses.HasFlag(Uses.WholeRun)));
        return signal;
    }

    private sealed record Sum(int Slot, Func<Tally, double[], double> Compute);

    private sealed record Work(Action<double[]> Run, bool NeedsWholeRun);

    private sealed record Definition(string Name, Term Term, Unit Unit, Uses Uses)
    {
        public bool IsMonthly { get; init; }

        public string Help { get; init; } = "";
    }
}
