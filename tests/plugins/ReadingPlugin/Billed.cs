using IcsSim;

namespace ReadingPlugin;

/// <summary>Stands for a service that a host declares, and of which a plugin has a copy by mistake.</summary>
public sealed class Tariff;

[Component("billed", "Asks for a service of the host.")]
public sealed class Billed(Tariff tariff) : Component
{
    public override void Start(ComponentContext context) => context.Note($"{tariff}");
}
