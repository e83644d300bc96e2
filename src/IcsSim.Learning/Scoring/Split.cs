using IcsSim.Learning.Columns;

namespace IcsSim.Learning.Scoring;

/// <summary>The rows that a fit does not see, and how to say so.</summary>
/// <param name="HeldOut">For each fold, the rows on which it is validated.</param>
/// <param name="IsCrossValidation">Each row is held out once, and the final model is fitted on all.</param>
/// <param name="Description">For the user.</param>
internal sealed record SplitPlan(List<bool[]> HeldOut, bool IsCrossValidation, string Description);

/// <summary>
/// A spec's <c>split</c>. Logs are cut into whole days or blocks of time only, since a row is nearly a copy of its neighbours.
/// </summary>
internal sealed record Split(int? Folds = null, double? Last = null, int? Every = null, double? Block = null)
{
    private const int DefaultFolds = 4;
    private const int MostCasesLeftOutSingly = 25;

    public static Split Read(YamlSection section)
    {
        var split = new Split(
            section.OptionalInt("folds", min: 2, max: 1000),
            section.OptionalQuantity("last", "", above: 0, max: 0.99),
            section.OptionalInt("every", min: 2),
            section.OptionalQuantity("block", "h", min: 1));
        if (new object?[] { split.Folds, split.Last, split.Every }.Count(choice => choice is not null) > 1)
        {
            section.Errors.Add(section.Map.Location, "Give only one of 'folds', 'last' and 'every'.");
        }

        return split;
    }

    public SplitPlan Plan(Table table)
    {
        var rows = Table.Indices(table.Usable);
        var (keys, noun) = Blocks(table, rows);
        var ranks = keys.Distinct().Index().ToDictionary(key => key.Item, key => key.Index);
        var count = ranks.Count;
        bool[] Mark(Func<int, bool> isHeld)
        {
            var marked = new bool[table.Count];
            for (var at = 0; at < rows.Length; at++)
            {
                marked[rows[at]] = isHeld(ranks[keys[at]]);
            }

            return marked;
        }

        if (count < (Every ?? 2))
        {
            throw new InputException(
                table.Source,
                $"The split needs at least {Every ?? 2} {noun}, but the log has {count}. Give more data or a shorter 'block'.");
        }

        if (Last is null && Every is null)
        {
            var folds = Math.Min(count, Folds ?? (table.Times is null && count <= MostCasesLeftOutSingly ? count : DefaultFolds));
            return new SplitPlan(
                [.. Enumerable.Range(0, folds).Select(fold => Mark(rank => (long)rank * folds / count == fold))],
                IsCrossValidation: true,
                $"The model is fitted on all {count} {noun}. Its scores are cross-validated: each of {folds} runs of consecutive {noun} "
                + "is predicted by a model fitted on the others.");
        }

        var held = Every is { } every ? count / every : Math.Clamp((int)Math.Round(Last!.Value * count), 1, count - 1);
        return new SplitPlan(
            [Mark(rank => Every is null ? rank >= count - held : (rank + 1) % Every == 0)],
            IsCrossValidation: false,
            $"The model is fitted on {count - held} of {count} {noun}, and scored on the {(Every is null ? "last" : "other")} {held}"
            + (Every is null ? "." : $", one in every {Every}."));
    }

    private (long[] Keys, string Noun) Blocks(Table table, int[] rows)
    {
        if (table.Times is not { } times)
        {
            return (Array.ConvertAll(rows, row => (long)row), "rows");
        }

        var length = TimeSpan.FromSeconds(Block ?? Clock.Day);
        var keys = Array.ConvertAll(rows, row => times[row].Ticks / length.Ticks);
        var pieces = Folds ?? Every ?? DefaultFolds;

        // A log of one day, with or without a few rows past midnight, has no other day to learn from.
        return Block is not null ? (keys, $"blocks of {Clock.Describe(length)}")
            : keys.CountBy(key => key).Max(day => day.Value) <= 0.8 * rows.Length ? (keys, "days")
            : ([.. rows.Select((_, at) => (long)at * pieces / rows.Length)], "parts of the log");
    }
}
