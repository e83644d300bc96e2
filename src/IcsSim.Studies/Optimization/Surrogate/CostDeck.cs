namespace IcsSim.Studies;

/// <summary>
/// Splits a deck into what only a simulation can give, such as <c>total(heater.power)</c>, and all that follows from that. The second
/// part is the deck's own results and assessments without its plant, so the engine computes costs exactly, and takes no time step.
/// </summary>
internal sealed class CostDeck
{
    private readonly Simulator simulator;
    private readonly OptimizationProblem problem;
    private readonly OrderedDictionary<string, string> keyOfAggregate = [];
    private readonly OrderedDictionary<string, YamlNode> results = [];
    private readonly OrderedDictionary<string, YamlNode> assessments = [];
    private readonly Deck reduced;
    private readonly string prefix = "modelled_";

    public CostDeck(Simulator simulator, OptimizationProblem problem, Model model)
    {
        (this.simulator, this.problem) = (simulator, problem);
        var deck = problem.Deck;
        while (deck.Text.Contains(prefix, StringComparison.Ordinal))
        {
            prefix += "_";
        }

        foreach (var expression in problem.Expressions)
        {
            if (ExpressionText.Names(expression.Text).Contains(ResultPlan.BalanceResidual))
            {
                throw new InputException(
                    expression.Location, $"'{ResultPlan.BalanceResidual}' is rounding, which no surrogate can model. Use --method direct.");
            }

            Include(expression.Text, model);
        }

        var own = Section("results");
        var extended = keyOfAggregate.Aggregate(own, (map, each) => map.With(each.Value, new YamlScalar($"= {each.Key}", own.Location)));
        Simulated = deck.WithSections(deck.Root.With("results", extended), keepWeather: true);
        using var simulation = simulator.Compile(Simulated);
        var units = simulation.Model.Results.Declared.ToDictionary(result => result.Name, result => result.Unit);
        Modelled = [.. keyOfAggregate.Select(each => Describe(each.Key, each.Value, units[each.Value]))];

        var span = Map(Section("simulation").Entries.Where(entry => entry.Key.Text != "start")
            .Select(entry => KeyValuePair.Create(entry.Key.Text, entry.Value)));
        reduced = deck.WithSections(Map([new("simulation", span), new("components", Map(assessments))]), keepWeather: false);
    }

    /// <summary>The deck to simulate: the study's, with a further result for each modelled figure.</summary>
    public Deck Simulated { get; }

    /// <summary>The figures that the objective and the constraints need from a simulation.</summary>
    public IReadOnlyList<ModelledFigure> Modelled { get; }

    /// <summary>How good a point would be if the simulation gave these figures.</summary>
    /// <exception cref="InputException">The assessments refuse the point, or cannot do without the plant.</exception>
    public Fitness Judge(double[] point, IEnumerable<double> figures)
    {
        var constants = Modelled.Zip(figures, (figure, value) => KeyValuePair.Create<string, YamlNode>(
            figure.Key, new YamlScalar(new Quantity(value, figure.Unit).ToString(), reduced.Root.Location)));
        var design = problem.Variables.Zip(point)
            .Where(each => reduced.Parameter(each.First.Name) is not null || assessments.ContainsKey(each.First.Name.Split('.')[0]))
            .Aggregate(
                reduced.WithSections(reduced.Root.With("results", Map(constants.Concat(results))), keepWeather: false),
                (deck, each) => each.First.Apply(deck, each.Second));
        var run = simulator.Run(design);
        return problem.Judge(design, name => run.Results[name].Si);
    }

    private YamlMap Section(string key) => problem.Deck.Root[key] as YamlMap ?? Map([]);

    private YamlMap Map(IEnumerable<KeyValuePair<string, YamlNode>> entries) =>
        new([.. entries.Select(entry => new YamlEntry(new(entry.Key, entry.Value.Location), entry.Value))], problem.Deck.Root.Location);

    // Takes in the results and assessments that an expression names, and those that they name in turn.
    private void Include(string expression, Model model)
    {
        foreach (var name in ExpressionText.Names(expression))
        {
            if (Section("results")[name] is { } result && results.TryAdd(name, result))
            {
                results[name] = WithoutSignals(result, model);
            }

            if (model.Parts.FirstOrDefault(part => part.Name == name && part.Instance is Assessment) is { } part
                && assessments.TryAdd(name, part.Node))
            {
                assessments[name] = WithoutSignals(part.Node, model);
            }
        }
    }

    private YamlNode WithoutSignals(YamlNode node, Model model)
    {
        if (!Literal.IsExpression(node))
        {
            YamlNode Inner(YamlScalar key, YamlNode value) => key.Text == "help" ? value : WithoutSignals(value, model);
            return node is YamlMap map
                ? new YamlMap([.. map.Entries.Select(entry => entry with { Value = Inner(entry.Key, entry.Value) })], map.Location)
                : node;
        }

        var text = ExpressionText.ReplaceAggregates(((YamlScalar)node).Text, aggregate =>
        {
            keyOfAggregate.TryAdd(aggregate, $"{prefix}{keyOfAggregate.Count + 1}");
            return keyOfAggregate[aggregate];
        });
        Include(text, model);
        return new YamlScalar(text, node.Location);
    }

    // A figure that is one of the deck's results goes by that name.
    private ModelledFigure Describe(string aggregate, string key, Unit unit)
    {
        var name = Section("results").Entries
            .Where(entry => ((entry.Value as YamlMap)?["value"] ?? entry.Value) is YamlScalar value && Objective.NameOf(value) == aggregate)
            .Select(entry => entry.Key.Text)
            .FirstOrDefault();
        return new ModelledFigure(name ?? aggregate, key, unit) { ShownIn = name is null ? unit : problem.ResultUnits[name] };
    }
}

/// <summary>A figure of the simulation that the surrogate models.</summary>
/// <param name="Name">For the user.</param>
/// <param name="Key">The result of <see cref="CostDeck.Simulated"/> that holds it.</param>
/// <param name="Unit">That result's unit.</param>
internal sealed record ModelledFigure(string Name, string Key, Unit Unit)
{
    public required Unit ShownIn { get; init; }

    public double In(Design design) => design.Outcome.Results.TryGetValue(Key, out var result) ? result.Value : double.NaN;
}
