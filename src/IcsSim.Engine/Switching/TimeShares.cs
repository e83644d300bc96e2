namespace IcsSim.Engine;

/// <summary>
/// Finds the signals that may be a share of the time: what switches and controllers give, and the plain numbers that are worked out from
/// that. In a condition, only those are taken as shares; any other number is true unless it is 0.
/// </summary>
internal static class TimeShares
{
    /// <summary>Whether it is the output of a component that only switches.</summary>
    public static bool IsGivenBySwitch(Part part, PartOutput output) =>
        output.Unit == Unit.None && part is { Instance: Controller } or { Switches.Count: > 0, Passages.Count: 0 };

    /// <summary>Tells the inputs, and the conditions in a deck's expressions, whether they are given shares.</summary>
    public static void Mark(SignalScope scope, List<Part> parts, SignalTable signals)
    {
        HashSet<Signal> shares = [.. scope.Comparisons.Select(comparison => comparison.State)];
        for (var known = -1; known < shares.Count;)
        {
            known = shares.Count;
            shares.UnionWith(scope.Expressions.Where(each => each.Reads.Exists(shares.Contains)).SelectMany(each => each.Writes));
            foreach (var part in parts.Where(part => part.Passages.Count == 0))
            {
                var passesOn = part.Inputs.Exists(input => shares.Contains(input.Source!));
                var outputs = part.Outputs.Where(output => IsGivenBySwitch(part, output) || (passesOn && output.Unit == Unit.None));
                shares.UnionWith(outputs.Select(output => signals[output.Slot]));
            }
        }

        parts.ForEach(part => part.Inputs.ForEach(input => input.Port.IsTimeShare = shares.Contains(input.Source!)));
        foreach (var condition in scope.Conditions)
        {
            condition.TakesShares = condition.Conditions.Any(argument => argument.Reads(signals).Any(shares.Contains));
        }
    }
}
