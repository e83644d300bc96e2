namespace IcsSim;

/// <summary>At least one row, in strictly rising order of time. Nothing is filled in. It never changes, so runs share it.</summary>
public interface ILog
{
    /// <summary>Each row's time, in local standard time.</summary>
    IReadOnlyList<DateTime> Times { get; }

    /// <summary>What those times mark.</summary>
    Stamp Stamp { get; }

    /// <summary>The median time between rows; zero for a single row.</summary>
    TimeSpan Interval { get; }

    /// <summary>False for elapsed time without an origin, which counts from <see cref="LogFormat.DefaultOrigin"/>.</summary>
    bool HasDates { get; }

    /// <summary>In the order of <see cref="LogFormat.Columns"/>, or else of the file.</summary>
    IReadOnlyList<ILogColumn> Columns { get; }

    /// <summary>How the file was understood, for <see cref="ComponentContext.Note"/>.</summary>
    IReadOnlyList<string> Notes { get; }

    /// <summary>Skipped and repeated rows and missing values. Pass each to <see cref="ComponentContext.Warn"/>.</summary>
    IReadOnlyList<string> Warnings { get; }

    /// <summary>Where rows lie further apart than usual, or null. In a list of events that is no fault, so it stands apart.</summary>
    string? GapWarning { get; }

    /// <summary>The column of this name, whatever its case, spaces and underscores; null if there is none.</summary>
    ILogColumn? Find(string name);

    /// <summary>The file and line of a row, for an <see cref="InputException"/>.</summary>
    SourceLocation LocationOf(int row);
}
