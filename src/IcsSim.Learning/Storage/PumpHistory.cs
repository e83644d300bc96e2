namespace IcsSim.Learning.Storage;

/// <summary>The operating cases of Kicsiny's LR model.</summary>
internal enum StorageCase
{
    /// <summary>The pump has been off for the whole of its lag.</summary>
    A,

    /// <summary>The pump has been on for the whole of its lag.</summary>
    B,

    /// <summary>Neither, before solar noon.</summary>
    C1,

    /// <summary>Neither, from solar noon on.</summary>
    C2,
}

/// <summary>What tells the cases apart, all in seconds.</summary>
/// <param name="OffLag">tau_A.</param>
/// <param name="OnLag">tau_B.</param>
/// <param name="SolarNoon">From midnight.</param>
internal sealed record CaseTiming(double OffLag, double OnLag, double SolarNoon);

/// <summary>Follows the pump step by step. It begins as the paper's day does, with the pump long off.</summary>
internal sealed class PumpHistory(CaseTiming timing, double step)
{
    private bool wasRunning;
    private double unchangedFor = double.PositiveInfinity;

    /// <summary>The case of the next step, which ends at this time of day, given the pump's state at its start.</summary>
    public StorageCase CaseOf(bool running, double timeOfDay) =>
        UnchangedAfter(running) >= (running ? timing.OnLag : timing.OffLag) ? running ? StorageCase.B : StorageCase.A
        : timeOfDay < timing.SolarNoon ? StorageCase.C1
        : StorageCase.C2;

    /// <summary>Moves on by a step.</summary>
    public void Add(bool running) => (unchangedFor, wasRunning) = (UnchangedAfter(running), running);

    /// <summary>Finds the next step's case, and moves on.</summary>
    public StorageCase Next(bool running, double timeOfDay)
    {
        var @case = CaseOf(running, timeOfDay);
        Add(running);
        return @case;
    }

    private double UnchangedAfter(bool running) => running == wasRunning ? unchangedFor + step : step;
}
