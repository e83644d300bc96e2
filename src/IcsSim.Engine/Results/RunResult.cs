namespace IcsSim.Engine;

/// <summary>What a run found.</summary>
public sealed class RunResult
{
    internal RunResult(Model model, IReadOnlyDictionary<string, Quantity> results, IReadOnlyList<MonthResult> months, EnergyBalance balance)
    {
        (Results, Months, Balance) = (results, months, balance);
        Warnings = [.. model.Notes.Warnings.Distinct()];
        Notes = [.. model.Notes.Notes.Distinct()];
    }

    /// <summary>The deck's results in its order, then <c>balance_residual</c>. One that is undefined, such as 0/0, is NaN.</summary>
    public IReadOnlyDictionary<string, Quantity> Results { get; }

    /// <summary>Each calendar month that the run touched.</summary>
    public IReadOnlyList<MonthResult> Months { get; }

    /// <summary>The energy ledger.</summary>
    public EnergyBalance Balance { get; }

    /// <summary>What may make the results wrong or the plant unsafe.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Where the inputs came from and how they were treated.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>How much work the run took.</summary>
    internal (long Steps, long Trials, long Calls) Work { get; init; }

    /// <summary>A result's value, in the unit that the deck gave it.</summary>
    public double this[string name] => Results.TryGetValue(name, out var result)
        ? result.Value
        : throw new KeyNotFoundException($"There is no result '{name}'. {Suggestion.For(name, Results.Keys)}");
}

/// <summary>The results of one calendar month, or of the part of it that a run covered.</summary>
public sealed class MonthResult
{
    internal MonthResult(DateTime start, IReadOnlyDictionary<string, Quantity> results) => (Start, Results) = (start, results);

    /// <summary>When it began.</summary>
    public DateTime Start { get; }

    /// <summary>Those of the deck's results that come from signals alone.</summary>
    public IReadOnlyDictionary<string, Quantity> Results { get; }
}
