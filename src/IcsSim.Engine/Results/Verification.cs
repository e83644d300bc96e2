using System.Globalization;

namespace IcsSim.Engine;

/// <summary>A run's numerical error, found by running its deck again with much shorter steps, as <c>run --verify</c> does.</summary>
public sealed class Verification
{
    private const double WantedRefinement = 60;
    private const double ShortestStep = 1;

    private Verification()
    {
    }

    /// <summary>The step of the second run, in seconds; null if the deck could not be run with a shorter one.</summary>
    public double? FinerStep { get; private init; }

    /// <summary>How far each result moved, in the order of the results; empty without a second run.</summary>
    public IReadOnlyList<ResultChange> Changes { get; private init; } = [];

    /// <summary>The results that moved much, or why there was no second run.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    /// <summary>How the second run differs from one with just a step 60 times shorter.</summary>
    public IReadOnlyList<string> Notes { get; private init; } = [];

    /// <summary>Runs the deck again. If that cannot be done or fails, the <see cref="Warnings"/> say why.</summary>
    /// <param name="simulator">The one that gave the result.</param>
    /// <param name="deck">The deck that gave the result.</param>
    /// <param name="result">The run at the deck's own step.</param>
    /// <param name="cancellation">Stops the run with an <see cref="OperationCanceledException"/>.</param>
    public static Verification Run(Simulator simulator, Deck deck, RunResult result, CancellationToken cancellation = default)
    {
        using var original = simulator.Compile(deck);
        var clock = original.Clock;
        var (refinement, limit) = Refinement(clock);
        if (result.Months.Count == 0 || refinement < 2)
        {
            return Impossible(result.Months.Count == 0 ? "The deck takes no steps." : $"Half the deck's step would pass {limit}.");
        }

        var step = clock.Step / refinement;
        var finerDeck = deck.With("simulation.step", Seconds(step));
        List<string> notes = refinement < WantedRefinement ? [$"A still shorter step would pass {limit}."] : [];

        // Such a sensor draws a new error at each step, so shorter steps would average its noise away and run another plant.
        foreach (var sensor in original.Model.Parts.Where(part => part.Type.Name == "sensor" && part.Node["interval"] is null))
        {
            finerDeck = finerDeck.With($"{sensor.Name}.interval", Seconds(clock.Step));
            notes.Add($"{sensor.Name}: Its noise keeps the interval of the deck's step, so both runs have the same errors.");
        }

        try
        {
            var finer = simulator.Run(finerDeck, cancellation);
            var changes = result.Results
                .Select(each => new ResultChange(each.Key, each.Value, finer[each.Key], result.Balance.Throughput)).ToList();
            var warnings = changes.Where(change => change.IsLarge).Select(change => Warning(change, refinement));
            return new Verification { FinerStep = step, Changes = changes, Notes = notes, Warnings = [.. warnings] };
        }
        catch (Exception fault) when (fault is InputException or SimulationException)
        {
            var cause = fault is InputException { Errors: [var first, ..] } ? first.Message : fault.Message;
            return Impossible($"The deck does not run in steps of {Seconds(Math.Round(step, 3))}, where it stops with \"{cause}\"");
        }
    }

    // A whole number of the shorter steps make one of the deck's, so both runs stop at the same times.
    private static (double Times, string Limit) Refinement(Clock clock)
    {
        var withinCount = (clock.End - clock.Start) / SimulationSettings.MaxSteps;
        var times = Math.Floor(Math.Min(WantedRefinement, clock.Step / Math.Max(ShortestStep, withinCount)));
        return (times, withinCount > ShortestStep
            ? string.Create(CultureInfo.InvariantCulture, $"the limit of {SimulationSettings.MaxSteps:N0} steps")
            : $"the limit of {Seconds(ShortestStep)}");
    }

    private static Verification Impossible(string reason) => new() { Warnings = [$"The results are not verified. {reason}"] };

    private static string Warning(ResultChange change, double refinement)
    {
        static string Rounded(double value) => value.ToString(Math.Abs(value) < 1000 ? "G4" : "F0", CultureInfo.InvariantCulture);
        static string Shown(Quantity each) => double.IsFinite(each.Value) ? $"{Rounded(each.Value)} {each.Unit}".TrimEnd() : "undefined";
        return $"{change.Name} moves from {Shown(change.Value)} to {Shown(change.FinerValue)} with steps {refinement} times shorter. "
            + "Shorten the deck's step if that matters.";
    }

    private static string Seconds(double value) => new Quantity(value, Unit.Parse("s")).ToString();
}
