namespace IcsSim.Plugins.Loads;

/// <summary>The columns of a table that describe its draws, told apart by their units.</summary>
/// <param name="Value">The amount, or else the rate.</param>
/// <param name="Measure">What that measures; null for shares.</param>
/// <param name="Duration">How long each draw lasts, if the table says.</param>
/// <param name="Flow">The flow that an amount of water is drawn at, if the table gives that instead.</param>
internal sealed record DrawColumns(ILogColumn Value, DrawMeasure? Measure, ILogColumn? Duration, ILogColumn? Flow)
{
    public static DrawColumns Of(ILog log, DrawFileSettings settings)
    {
        var duration = log.Find("duration") ?? log.Columns.FirstOrDefault(column => column.Unit?.As(Unit.Parse("s")) is not null);
        // A duration that is no time is refused here.
        duration?.As(Unit.Parse("s"));
        var candidates = settings.Column is { } name ? [Named(log, name)] : log.Columns.Where(column => column != duration).ToList();
        if (candidates is [var only] && settings.Unit is { } given)
        {
            candidates = [only.WithUnit(given)];
        }

        var draws = candidates.Where(column => DrawMeasure.Of(column.Unit) is not null || IsShare(column))
            .Select(column => (Column: column, Measure: DrawMeasure.Of(column.Unit)))
            .OrderBy(draw => draw.Measure?.IsRate ?? false)
            .ToList();
        return draws switch
        {
            [var draw] => new(draw.Column, draw.Measure, duration, null),
            [{ Measure: { IsRate: false, IsEnergy: false } } amount,
            { Measure: { IsRate: true, IsEnergy: false } } flow] when duration is null =>
                new(amount.Column, amount.Measure, null, flow.Column),
            [] => throw new InputException(log.Columns[0].Location,
                $"No column is {DrawMeasure.Expected} by its unit, and none is called 'share'. "
                + "Write the unit in the heading, as in 'flow [l/h]', or give it, as in 'log: { column: flow, unit: l/h }'."),
            _ => throw new InputException(log.Columns[0].Location,
                $"The draw could be any of {string.Join(", ", draws.Select(draw => Excerpt.Of(draw.Column.Name)))}. Choose one, "
                    + $"as in 'log: {{ column: NAME }}'."),
        };
    }

    private static ILogColumn Named(ILog log, string name) => log.Find(name) ?? throw new InputException(
        log.Columns[0].Location, $"There is no column '{name}'. {Suggestion.For(name, log.Columns.Select(column => column.Name))}");

    private static bool IsShare(ILogColumn column) =>
        column.Name.ToUpperInvariant() is "SHARE" or "FRACTION" && (column.Unit ?? Unit.None).As(Unit.None) is not null;
}
