using System.Runtime.CompilerServices;

namespace IcsSim.Engine;

/// <summary>
/// A circuit through a store at which a loop is cut. Once the rest of the loop has run on the store's last outlets, the store can be
/// told what arrives for those, and what share of a change at its outlet comes round again. It then closes the circuit itself, and
/// all that is left is to check that what finally arrives is close enough for its inlet to take up the difference.
/// </summary>
internal sealed class StoreCircuit(Passage passage, bool returnsSmoothly, StoreCircuit? next)
{
    // What arrives unexpectedly may change the temperature of the inlet's capacity by this many kelvin, or replace this share of it.
    private const double InletWarming = 1;
    private const double InletExchange = 0.2;

    // However short the step, the inlet must be right to this many kelvin, and the flow to this share.
    private const double TemperatureTolerance = 0.25;
    private const double FlowTolerance = 0.25;

    // In K. A smaller change at the outlet says little about the circuit, and a smaller surprise at the inlet is not worth learning from.
    private const double TellingChange = 0.05;
    private const double TellingSurprise = 0.01;

    private double expectedFlow;
    private double expectedInlet;

    // Half the circuit's loss coefficient over the specific heat, in kg/s. Unlike the share that comes round, it hardly depends on the
    // flow. The circuit loses heat at the mean of its two ends.
    private double halfLoss = double.PositiveInfinity;

    /// <summary>The store's next circuit in this loop.</summary>
    public StoreCircuit? Next { get; } = next;

    /// <summary>The first circuit; null if the loop is cut elsewhere too, or the store names no capacity for an inlet.</summary>
    public static StoreCircuit? Of(Block loop, Model model)
    {
        StoreCircuit? first = null;
        foreach (var passage in loop.OnlyStore?.Passages ?? [])
        {
            if (loop.Tears.Exists(tear => tear.Signal.Slot == passage.Inlet || tear.Signal.Slot == passage.OutletFlow))
            {
                if (!(passage.Port.InletCapacity > 0))
                {
                    return null;
                }

                var others = model.Circuits.First(circuit => circuit.Passages.Contains(passage)).Passages.Where(each => each != passage);
                first = new StoreCircuit(passage.Port, passage.Port.IsClosedLoop && others.All(each => each.Port.IsSmooth), first);
            }
        }

        return first;
    }

    /// <summary>Tells the store what to expect, from the stream as it stands. True if water comes round to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Expect()
    {
        var flow = expectedFlow = passage.Flow;
        if (!(flow > 0))
        {
            return false;
        }

        expectedInlet = passage.InletTemperature;
        passage.SentTemperature = passage.OutletTemperature;
        passage.ReturnShare = flow > halfLoss ? (flow - halfLoss) / (flow + halfLoss) : 0;
        return passage.IsClosedLoop;
    }

    /// <summary>Has the store take its inlet as it is, for another solver to go on.</summary>
    public void ExpectNothing() => passage.ReturnShare = 0;

    /// <summary>Compares what a sweep brought with what was expected.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAsExpected(Step step)
    {
        var flow = passage.Flow;
        if (!(flow > 0))
        {
            return flow == expectedFlow;
        }

        var (sent, returned) = (passage.OutletTemperature - passage.SentTemperature, passage.InletTemperature - expectedInlet);
        var surprise = Math.Abs(returned - (passage.ReturnShare * sent));
        return (flow == expectedFlow && surprise <= TellingSurprise) || Weigh(sent, returned, surprise, step.Duration);
    }

    private bool Weigh(double sent, double returned, double surprise, double duration)
    {
        var (flow, capacity) = (passage.Flow, passage.InletCapacity / passage.Fluid.SpecificHeat);
        var surplus = Math.Abs(flow - expectedFlow);
        if (returnsSmoothly && surplus == 0 && Math.Abs(sent) > TellingChange)
        {
            halfLoss = returned / sent is > 0 and var share ? flow * Math.Max(0, (1 - share) / (1 + share)) : double.PositiveInfinity;
        }

        return surprise <= TemperatureTolerance && surprise * flow * duration <= InletWarming * capacity
            && surplus * duration <= InletExchange * capacity && surplus <= FlowTolerance * expectedFlow;
    }
}
