namespace IcsSim.Engine;

/// <summary>What a <see cref="Simulator"/> may use beyond its installation. A deck can widen none of it.</summary>
public sealed class SimulatorOptions
{
    /// <summary>Folders that hold plugins, directly or one folder down, or FMUs. Their code runs with the user's rights.</summary>
    public IReadOnlyList<string> PluginFolders { get; init; } = [];

    /// <summary>Component classes of the calling program, to be offered to decks as a plugin's are.</summary>
    public IReadOnlyList<Type> ComponentClasses { get; init; } = [];

    /// <summary>In place of an empty one.</summary>
    internal ISharedCache? Cache { get; init; }
}
