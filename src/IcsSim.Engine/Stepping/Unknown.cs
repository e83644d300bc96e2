namespace IcsSim.Engine;

/// <summary>A tear while its loop is solved: the present guess, and how far from that the last sweep came out.</summary>
internal sealed class Unknown(Tear tear, double[] values, double[] startValues)
{
    // A store books what finally arrives, so its tolerances bound the accuracy of a step and not its energy balance. At a high flow
    // even these kelvins are much heat, so an inlet must also be right to a share of the heat that its stream leaves in the store.
    private const double StoreKelvins = 0.05;
    private const double StoreHeatShare = 0.02;
    private const double StoreFlowShare = 0.01;

    // A buoyant flow is known no better than the temperatures that drive it. Near rest, their error is worth this many kg/s.
    private const double BuoyantShare = 0.005;
    private const double BuoyantFlow = 1e-5;

    // What is left of any other tear shows in the ledger.
    private const double Kelvins = 1e-8;
    private const double FlowShare = 1e-9;
    private const double Share = 1e-11;
    private const double Negligible = 1e-12;

    // The jump that may be left in a flow that is pinned: in kg/s, and as a share of it.
    private const double PinnedFlow = 1e-6;
    private const double PinnedShare = 1e-3;

    // Nothing is booked at an instant, but the switches look at it.
    private const double InstantKelvins = 0.002;
    private const double InstantShare = 1e-3;

    private readonly int slot = tear.Signal.Slot;
    private readonly bool isTemperature = tear.Signal.Unit.IsTemperature;
    private readonly Passage? storeInlet = tear is { IntoStore: true, Signal.IsFlow: false } ? tear.Passages[0] : null;

    private (double Time, double Start, double Slope, double End) last;
    private (double TooLow, double TooHigh) bracket;

    public Signal Signal => tear.Signal;

    public bool IsFlow { get; } = tear.Signal.IsFlow;

    /// <summary>
    /// Its slot keeps the guess throughout a sweep, so that all its readers see the same. A buoyant flow always does, so whatever is left
    /// of its error costs no energy.
    /// </summary>
    public bool IsHeld { get; set; } = tear.Signal.IsBuoyant;

    public double Guess { get; set; }

    /// <summary>What the last sweep returned, less the guess.</summary>
    public double Residual { get; private set; }

    /// <summary>The residual over the most that is allowed.</summary>
    public double Error { get; private set; }

    /// <summary>One over a change that counts as large, so that all kinds of unknowns weigh alike.</summary>
    public double Weight => isTemperature ? 0.1 : Math.Abs(Guess) + Math.Abs(Residual) is > 0 and var size ? 1 / size : 1;

    /// <summary>The first guess: the value at the step's start, and its last slope unless it has jumped since.</summary>
    public void Predict(Step step)
    {
        var start = step.IsInstant ? values[slot] : startValues[slot];
        var goesOn = !step.IsInstant
            && (last.Time == step.Start ? start == last.Start : Math.Abs(start - last.End) < Math.Abs(start - last.Start));
        Guess = goesOn ? start + (last.Slope * step.Duration / 2) : start;
        Guess = IsFlow && Guess < 0 ? start : Guess;
    }

    public void Remember(Step step)
    {
        var (start, drift) = (startValues[slot], values[slot] - startValues[slot]);
        last = (step.Start, start, 2 * drift / step.Duration, start + (2 * drift));
    }

    public void OpenBracket() => bracket = Residual > 0 ? (Guess, double.NaN) : (double.NaN, Guess);

    /// <summary>
    /// A flow is also found once it is pinned between two close guesses. What is left is a jump that comes from the limits of the other
    /// unknowns, or from rounding under a root. It must be small, unless the flow is buoyant.
    /// </summary>
    public void NarrowBracket(Step step)
    {
        bracket = Residual > 0 ? (Guess, bracket.TooHigh) : (bracket.TooLow, Guess);
        if (IsFlow && Math.Abs(bracket.TooHigh - bracket.TooLow) < Allowed(step)
            && (Signal.IsBuoyant || Math.Abs(Residual) < PinnedFlow + (PinnedShare * Guess)))
        {
            (Residual, Error) = (0, 0);
        }
    }

    public void Write(double value) => values[slot] = value;

    /// <summary>Takes the residual from its slot.</summary>
    public void Compare(Step step)
    {
        // A store does not feel a stream that stands still, nor at an instant one whose water it holds.
        if (storeInlet is { Flow: 0 }
            || (step.IsInstant && tear.IntoStore && !IsHeld && Array.TrueForAll(tear.Passages, passage => passage.IsBuffered)))
        {
            (Residual, Error) = (0, 0);
            return;
        }

        Residual = values[slot] - Guess;
        Error = Residual == 0 ? 0 : double.IsNaN(Residual) ? double.PositiveInfinity : Math.Abs(Residual) / Allowed(step);
    }

    private double Allowed(Step step)
    {
        if (Signal.IsBuoyant)
        {
            return BuoyantFlow + (BuoyantShare * Guess);
        }

        if (IsFlow)
        {
            var share = step.IsInstant ? InstantShare : tear.IntoStore && !IsHeld ? StoreFlowShare : FlowShare;
            return Negligible + (share * Math.Abs(Guess));
        }

        if (step.IsInstant && tear.Signal.IsStream)
        {
            return InstantKelvins;
        }

        if (storeInlet is not null)
        {
            return double.MinNative(StoreKelvins, (StoreHeatShare * Math.Abs(Guess - storeInlet.OutletTemperature)) + 1e-6);
        }

        return isTemperature ? Kelvins : Negligible + (Share * Math.Abs(Guess));
    }
}
