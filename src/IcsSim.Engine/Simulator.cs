namespace IcsSim.Engine;

/// <summary>Checks and runs decks. Keep one for a whole study: it is safe to use from many threads, and its runs share weather.</summary>
public sealed class Simulator : IDisposable
{
    private readonly ServiceContainer services;

    /// <summary>Uses the components of the installation.</summary>
    public Simulator()
        : this(new SimulatorOptions())
    {
    }

    /// <summary>Uses the components of the installation and those of the options.</summary>
    /// <exception cref="InputException">A plugin cannot be read, or two define the same type.</exception>
    public Simulator(SimulatorOptions options)
    {
        Catalogue = new ComponentCatalogue(options);
        services = new ServiceContainer(options);
    }

    internal ComponentCatalogue Catalogue { get; }

    /// <summary>Checks a deck and resolves its names, units and order, ready for one run.</summary>
    /// <exception cref="InputException">The deck or a file that it names is faulty; all errors come at once.</exception>
    public Simulation Compile(Deck deck)
    {
        var scope = services.BeginRun();
        try
        {
            var simulation = new SimulationBuilder(deck, Catalogue, scope).Build();
            simulation.Services = scope;
            return simulation;
        }
        catch
        {
            scope.Dispose();
            throw;
        }
    }

    /// <summary>Compiles a deck and runs it.</summary>
    /// <exception cref="InputException">The deck or a file that it names is faulty.</exception>
    /// <exception cref="SimulationException">The run failed.</exception>
    public RunResult Run(Deck deck, CancellationToken cancellation = default) => Compile(deck).Run([], cancellation);

    /// <summary>Disposes the singletons of <see cref="SimulatorOptions.ConfigureServices"/>. Without such, it need not be called.</summary>
    public void Dispose() => services.Dispose();
}
