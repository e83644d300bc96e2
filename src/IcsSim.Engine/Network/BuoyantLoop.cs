namespace IcsSim.Engine;

/// <summary>
/// A closed loop without a pump. Its head is the weight of the fluid that goes down less that of the fluid that goes up,
/// -g times the sum of density times rise. It flows where that equals the sum of its pressure drops. As a formula it gives the flow
/// that the present head would drive, and the loop solver makes that agree with the flow that led to the head.
/// </summary>
internal sealed class BuoyantLoop : Formula
{
    private const double Gravity = 9.80665;

    // In kg/s. So small a flow is laminar, and gives the loop's resistance at rest.
    private const double Trickle = 1e-6;

    // In seconds: the longest step in which a reverse flow may come to an end.
    private const double StepAtTurn = 300;

    private readonly PartPassage[] passages;
    private readonly Duct[] ducts;
    private readonly double[] rises;
    private readonly Signal flow;
    private readonly Signal reversed;

    // In Pa, positive along the arrows.
    private double head;

    /// <summary>Gives each passage an inlet of its own, since it may come from either neighbour.</summary>
    public BuoyantLoop(Branch ring, SignalTable signals)
    {
        passages = [.. ring.Edges.Select(edge => edge.To)];
        ducts = [.. passages.Select(passage => passage.Port.Duct).OfType<Duct>()];
        rises = LoopProfile.Rises([.. passages.Where(passage => passage.Port.Duct is not null)], ring);
        (flow, reversed) = (signals[ring.Flow], signals.Add($"the direction of '{ring.Name}'", Unit.None));
        Array.ForEach(ducts, duct => duct.IsInLoop = true);
        CanReverse = !Array.Exists(ducts, duct => duct.IsOneWay);
        foreach (var passage in passages)
        {
            passage.Inlet = signals.Add($"{passage.Name}.inlet_temperature", Unit.Parse("degC"), initial: 20, isStream: true).Slot;
            passage.Reversed = reversed.Slot;
        }
    }

    public bool CanReverse { get; }

    public bool IsReversed { get; private set; }

    /// <summary>Whether its head, as last evaluated, is against its present direction.</summary>
    public bool IsOpposed => IsReversed ? head > 0 : head < 0;

    /// <summary>What the engine does for it in its present direction: passes each outlet on, and balances the flow.</summary>
    public IEnumerable<Operation> Operations(SignalTable signals)
    {
        for (var i = 0; i < passages.Length; i++)
        {
            var upstream = passages[(i + (IsReversed ? 1 : passages.Length - 1)) % passages.Length];
            yield return Operation.ForFormula(new Read(upstream.Outlet), signals[passages[i].Inlet], signals);
        }

        var balance = Operation.ForFormula(this, flow, signals);
        balance.Consults.AddRange(passages.Select(passage => passage.Owner));
        yield return balance;
    }

    public override IEnumerable<Signal> Reads(SignalTable signals) => [flow];

    public override double Evaluate(double[] values)
    {
        // Only differences in density count, so one is taken off all to spare the rounding.
        var (present, friction, datum) = (Math.Max(values[flow.Slot], Trickle), 0.0, passages[0].Port.Fluid.Density);
        head = 0;
        for (var i = 0; i < ducts.Length; i++)
        {
            head -= rises[i] == 0 ? 0 : Gravity * rises[i] * (ducts[i].Density() - datum);
            friction += ducts[i].PressureDrop(present);
        }

        return Math.Max(IsReversed ? -head : head, 0) * present / friction;
    }

    public void Turn(double[] values)
    {
        IsReversed = !IsReversed;
        (values[flow.Slot], values[reversed.Slot]) = (0, IsReversed ? 1 : 0);
        foreach (var passage in passages)
        {
            passage.Port.IsReversed = IsReversed;
        }
    }

    /// <summary>It turns only between steps. So a step in which the head comes round to the forward direction must be short.</summary>
    public void Limit(Step step) => step.Limit(IsReversed && IsOpposed ? StepAtTurn : double.PositiveInfinity);
}
