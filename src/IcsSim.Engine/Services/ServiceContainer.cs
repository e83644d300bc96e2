using System.Reflection;
using IcsSim.Weather;
using Microsoft.Extensions.DependencyInjection;

namespace IcsSim.Engine;

/// <summary>The services of one <see cref="Simulator"/>: IcsSim's own, and then the host's, which may replace them.</summary>
internal sealed class ServiceContainer : IDisposable
{
    private readonly ServiceCollection services = [];
    private readonly ServiceProvider provider;

    public ServiceContainer(SimulatorOptions options)
    {
        services.AddSingleton<ISharedCache>(new SharedCache());
        services.AddSingleton<ICodeConsent>(new CodeConsent(options.PluginFolders));
        services.AddSingleton<ILogFiles, LogFiles>();
        services.AddSingleton<IWeatherFiles, WeatherFiles>();
        services.AddSingleton<ISun>(new SunService());
        services.AddSingleton(provider => (IModelFiles)ActivatorUtilities.CreateInstance(provider, FindModelFiles()));
        options.ConfigureServices?.Invoke(services);

        // A singleton that held on to one run's service would hand it to all runs, on all threads.
        provider = services.BuildServiceProvider(validateScopes: true);
    }

    public RunServices BeginRun() => new(provider.CreateAsyncScope(), services);

    public void Dispose() => provider.DisposeAsync().AsTask().GetAwaiter().GetResult();

    // IcsSim.Learning refers to the engine for its expressions, so the engine cannot refer to it. For a program that does not either,
    // the engine's package brings a copy.
    private static Type FindModelFiles()
    {
        const string Name = "IcsSim.Learning.Serving.ModelFiles";
        return Type.GetType($"{Name}, IcsSim.Learning")
            ?? Assembly.LoadFrom(Path.Combine(Installation.Folder("services"), "IcsSim.Learning.dll")).GetType(Name, throwOnError: true)!;
    }
}
