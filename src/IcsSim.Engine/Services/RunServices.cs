using System.Reflection;
using Microsoft.Extensions.DependencyInjection;

namespace IcsSim.Engine;

/// <summary>One run's scope of the container. Disposing it disposes the scoped and transient services that the run asked for.</summary>
internal sealed class RunServices(AsyncServiceScope scope, IServiceCollection registered) : IDisposable
{
    /// <summary>The service for an argument of a component's constructor, or else that argument's default.</summary>
    /// <exception cref="InvalidOperationException">There is neither.</exception>
    public object? For(ParameterInfo argument) => scope.ServiceProvider.GetService(argument.ParameterType)
        ?? (argument.HasDefaultValue ? argument.DefaultValue : throw new InvalidOperationException(DescribeLack(argument)));

    // Only this way of disposing suits services of both kinds, IDisposable and IAsyncDisposable.
    public void Dispose() => scope.DisposeAsync().AsTask().GetAwaiter().GetResult();

    private string DescribeLack(ParameterInfo argument)
    {
        var (wanted, offered) = (argument.ParameterType, registered.Select(service => service.ServiceType).Distinct().ToList());
        var request = $"{argument.Member.DeclaringType!.Name} asks for the service {wanted.Name}";
        return offered.Exists(type => type != wanted && type.FullName == wanted.FullName)
            ? $"{request}, but of its own copy of {wanted.Assembly.GetName().Name}.dll. Remove that file from the plugin's folder."
            : $"{request}, but the only services are {string.Join(", ", offered.Select(type => type.Name))}. "
                + "A host program adds others in SimulatorOptions.ConfigureServices.";
    }
}
