using Microsoft.Extensions.DependencyInjection;

namespace IcsSim.Engine;

/// <summary>What a <see cref="Simulator"/> may use beyond its installation. A deck can widen none of it.</summary>
public sealed class SimulatorOptions
{
    /// <summary>Folders that hold plugins, directly or one folder down, or FMUs. Their code runs with the user's rights.</summary>
    public IReadOnlyList<string> PluginFolders { get; init; } = [];

    /// <summary>Component classes of the calling program, to be offered to decks as a plugin's are.</summary>
    public IReadOnlyList<Type> ComponentClasses { get; init; } = [];

    /// <summary>
    /// Adds services that components may take as constructor arguments, or replaces IcsSim's own. A singleton serves all runs, on many
    /// threads. Each run is a scope: its scoped and transient services are disposed when it ends.
    /// </summary>
    public Action<IServiceCollection>? ConfigureServices { get; init; }
}
