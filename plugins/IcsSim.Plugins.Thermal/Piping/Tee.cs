namespace IcsSim.Plugins.Thermal;

[Component("tee", "Where any number of lines join or part. What enters is mixed, and pumps, taps and valves decide the flows.")]
internal sealed class Tee : Component
{
    [Passage(PassageRole.Junction)]
    public Passage Stream { get; } = new();
}
