namespace IcsSim.Plugins.Thermal;

[Component(
    "diverter",
    "Divides a flow between named outlets, such as split.east, by fixed shares or by signals. Worked by a switch, it sends the whole flow "
    + "one way at a time.")]
internal sealed class Diverter : Component
{
    private const double Rounding = 1e-9;

    private (Passage Outlet, Input Share)[] set = [];
    private (Passage Outlet, Input Share) rest;
    private ComponentContext context = null!;

    [Parameter(
        "Each outlet's name and its share of the flow: a number, an expression, or for one of them 'rest'. "
        + "As in { east: 60 %, west: rest }.",
        Min = 0, Max = 1, Unconnected = "rest")]
    public required IReadOnlyDictionary<string, Input> Shares { get; init; }

    [Passage(PassageRole.Junction)]
    public Passage Stream { get; } = new();

    public override void Initialize(ComponentContext context)
    {
        if (Shares.Count < 2 || Shares.Values.Count(share => !share.IsConnected) > 1)
        {
            throw context.Error(nameof(Shares), "Give two or more outlets, and 'rest' for at most one, as in { east: 60 %, west: rest }.");
        }

        // The flow through the last outlet follows from the others.
        var outlets = Shares.OrderBy(each => !each.Value.IsConnected).ThenBy(each => each.Key, StringComparer.Ordinal).ToList();
        set = [.. outlets[..^1].Select(each => (context.AddOutlet(each.Key, setsFlow: true), each.Value))];
        (rest, this.context) = ((context.AddOutlet(outlets[^1].Key, setsFlow: false), outlets[^1].Value), context);
    }

    public override void Evaluate(Step step)
    {
        var (flowing, taken) = (Stream.TimeShare, 0.0);
        foreach (var (outlet, share) in set)
        {
            // A switch opens an outlet while the pump runs, as far as it can; unless it is the very opposite of the pump's switch.
            var isOpposite = Math.Abs(share.Value + flowing - 1) < Rounding && Math.Abs(share.Value - flowing) > Rounding;
            var open = !share.IsTimeShare ? flowing : isOpposite ? 0 : Math.Min(share.Value, flowing - taken);
            outlet.Flow = Stream.Flow * (share.IsTimeShare ? open / flowing : share.Value);
            (outlet.TimeShare, taken) = (open, taken + (share.IsTimeShare ? open : 0));
        }

        rest.Outlet.TimeShare = flowing - taken;
    }

    public override void Commit(Step step)
    {
        var sum = rest.Share.Value;
        foreach (var (_, share) in set)
        {
            sum += share.Value;
        }

        if (sum > 1 + Rounding || (rest.Share.IsConnected && sum < 1 - Rounding))
        {
            throw context.Error(
                nameof(Shares),
                $"The shares add up to {100 * sum:0.#####} % at {context.Clock.Describe(step.Start)}. "
                + "Let one outlet take the 'rest', and the others at most 100 %.");
        }
    }
}
