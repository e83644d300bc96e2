namespace IcsSim;

/// <summary>A passage's part in a circuit. The flows that pumps, taps and valves set must decide the flow in every branch.</summary>
public enum PassageRole
{
    /// <summary>It takes the flow that it is given.</summary>
    Through,

    /// <summary>It sets the flow of its branch, and may name the circuit's fluid.</summary>
    Pump,

    /// <summary>It ends an open circuit and sets the flow towards it, in <see cref="Component.Advance"/>.</summary>
    Tap,

    /// <summary>It ends an open circuit whose flow a pump sets.</summary>
    Drain,

    /// <summary>It takes part of the flow from upstream and the rest from outside the plant; see <see cref="Passage.Mix"/>.</summary>
    Mixer,

    /// <summary>
    /// Any number of lines enter and leave it. The engine balances their flows and mixes what enters, so the component sets no outlet.
    /// A component has at most one; see <see cref="ComponentContext.AddInlet"/> and <see cref="ComponentContext.AddOutlet"/>.
    /// </summary>
    Junction,
}
