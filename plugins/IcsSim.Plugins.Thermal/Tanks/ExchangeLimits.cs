using System.Runtime.CompilerServices;

namespace IcsSim.Plugins.Thermal;

/// <summary>
/// How much a tank may exchange in one step and stay accurate. Each figure is a conductance times the step over one layer's capacity.
/// </summary>
internal readonly struct ExchangeLimits
{
    /// <summary>In one part of a step. The engine's leeway takes it to the trapezoidal rule's bound of 2.</summary>
    public const double OnePart = 1.9;

    /// <summary>Between a coil and one layer, whose heat then has to rise.</summary>
    public const double Coil = 0.4;

    /// <summary>Of a mixed tank with the outside, since a valve changes the flow as the tank cools.</summary>
    public const double MixedDraw = 0.25;

    /// <summary>With the surroundings, for the short way through a step in which nothing flows.</summary>
    public const double AtRest = 0.1;

    // With fewer layers than this, the rule is accurate only for smaller exchanges.
    private const int ManyLayers = 10;

    // Water that comes round through fewer layers than this may replace only half of one in a step.
    private const int FewLooped = 5;

    // The share of many layers that a step may turn over: of the tank's by a draw, and of those that a loop passes through if its
    // inlet is held over the step or follows its outlet.
    private const double Drawn = 0.4;
    private const double Held = 0.8;
    private const double Returning = 2;

    // One over each of those as an exchange.
    private readonly double perDrawn;
    private readonly double perHeld;
    private readonly double perHeldWhileDrawn;
    private readonly double perReturning;
    private readonly double mostExchange;

    /// <param name="nodes">The tank's layers.</param>
    /// <param name="looped">The fewest of them that a closed circuit passes through.</param>
    /// <param name="hasCoil">Heat from within rises once a step, so such a tank takes its steps in one part.</param>
    /// <param name="hasElement">A thermostat needs them shorter still.</param>
    public ExchangeLimits(int nodes, int looped, bool hasCoil, bool hasElement)
    {
        var few = OnePart * nodes / ManyLayers;
        double? inOnePart = nodes == 1 ? OnePart
            : hasElement ? Math.Min(few, 1)
            : hasCoil || nodes < ManyLayers ? Math.Min(few, OnePart)
            : null;
        perDrawn = 1 / (inOnePart ?? (Drawn * nodes));
        perHeld = 1 / (inOnePart ?? Math.Max(1, Held * looped));
        perHeldWhileDrawn = 1 / (inOnePart ?? Math.Max(1, Drawn * looped));
        perReturning = 1 / (inOnePart ?? (looped < FewLooped ? 0.5 : Returning * looped));

        // With the engine's leeway.
        mostExchange = inOnePart is null ? 1.05 * Returning * nodes : 0;
    }

    /// <summary>The parts for a step with this exchange. One far beyond the longest will be refused, and is not worth more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Parts(double exchange) => 1 + double.ConvertToIntegerNative<int>(exchange < mostExchange ? exchange / 2 : mostExchange / 2);

    /// <summary>
    /// The layer's capacity over the longest step, in W/K. Holding an inlet over a step costs most while water leaves for good.
    /// </summary>
    /// <param name="most">The greatest conductance into any layer.</param>
    /// <param name="flows">The flows that make it up.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Binding(double most, TankFlows flows) => flows.HoldsAnInlet
        ? most * (flows.Drawn > 0 ? perHeldWhileDrawn : perHeld)
        : double.MaxNative(most * perReturning, flows.Drawn * perDrawn);
}
