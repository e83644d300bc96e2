using System.ComponentModel;

namespace IcsSim;

/// <summary>A way through a component for one circuit. Flows are means over the step, and temperatures are weighted by flow.</summary>
public sealed class Passage
{
    internal Slot Inlet = Slot.Detached();
    internal Slot InletAtStart = Slot.Detached();
    internal Slot Outlet = Slot.Detached();
    internal Slot InletFlow = Slot.Detached();
    internal Slot OutletFlow = Slot.Detached();
    internal Slot MakeUp = Slot.Detached();

    private double ownTimeShare = 1;

    /// <summary>The mass flow at the outlet, in kg/s. A pump or a tap sets it; others only read it.</summary>
    public double Flow
    {
        get => OutletFlow.Value;
        set => OutletFlow.Value = value;
    }

    /// <summary>Flow times specific heat, in W/K.</summary>
    public double CapacityRate => OutletFlow.Value * Fluid.SpecificHeat;

    /// <summary>
    /// The share of the step for which the fluid moves, at <see cref="Flow"/> divided by this share. It is above 0, and 1 without flow.
    /// A pump or a tap may set it, and a valve for its ports. Those that run for part of the time are taken to run together as far as they
    /// can.
    /// </summary>
    public double TimeShare
    {
        get
        {
            var longest = 0.0;
            foreach (var driver in Drivers)
            {
                if (driver.ownTimeShare > longest && driver.Flow > 0)
                {
                    longest = driver.ownTimeShare;
                }
            }

            foreach (var gate in Gates)
            {
                longest = Math.Min(longest, gate.ownTimeShare);
            }

            return longest > 0 ? longest : 1;
        }

        set => ownTimeShare = value;
    }

    /// <summary>
    /// Whether a pump that drives it goes on and off without end, because the temperature that switches it jumps when it does. In a real
    /// plant a small heat capacity sets the pace of that, and carries heat over the pauses.
    /// </summary>
    public bool IsCycling => Array.Exists(Drivers, Chatters) || Array.Exists(Gates, Chatters);

    /// <summary>In degC.</summary>
    public double InletTemperature => Inlet.Value;

    /// <summary>In degC. Every evaluation sets it; without flow, to what a sensor at the outlet would read.</summary>
    public double OutletTemperature
    {
        get => Outlet.Value;
        set => Outlet.Value = value;
    }

    /// <summary>What the circuit holds. A component may set it during <see cref="Component.Initialize"/>, for its whole circuit.</summary>
    public Fluid Fluid { get; set; } = Fluid.Water;

    /// <summary>
    /// Its heights and friction, for a loop without a pump. A component may set it during <see cref="Component.Initialize"/>.
    /// </summary>
    public Duct? Duct { get; set; }

    /// <summary>
    /// Set during <see cref="Component.Initialize"/>: in a closed loop, what its stream does depends much on the weak sun at the ends of
    /// the day. The weather then follows the sun in short slices, even at a long step.
    /// </summary>
    public bool NeedsSunCourse { get; set; }

    /// <summary>
    /// Whether its loop has no pump and now flows against its arrows. <see cref="Flow"/> is still positive, and the inlet is still where
    /// the fluid enters, so only a component whose two ends differ need ask.
    /// </summary>
    public bool IsReversed { get; internal set; }

    /// <summary>Whether a circuit passes through it.</summary>
    public bool IsConnected { get; internal set; }

    /// <summary>Whether its circuit is closed, so that no water enters or leaves it.</summary>
    public bool IsClosedLoop { get; internal set; }

    /// <summary>A hint that the engine does not need, and ignores.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool IsSmooth { get; init; }

    /// <summary>A hint that the engine does not need, and ignores.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public double InletCapacity { get; set; }

    /// <summary>Always 0: the engine closes every loop itself.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public double ReturnShare { get; }

    /// <summary>The pumps and taps on which its flow depends.</summary>
    internal Passage[] Drivers { get; set; } = [];

    /// <summary>The ports of valves through which all its flow passes.</summary>
    internal Passage[] Gates { get; set; } = [];

    /// <summary>Water is held between its inlet and its outlet, so at an instant the one does not depend on the other.</summary>
    internal bool IsBuffered { get; set; }

    /// <summary>For a pump or a valve's port: how many of the switches that it obeys are thrown back at once by what it does.</summary>
    internal int ChatteringSwitches { get; set; }

    /// <summary>Always <see cref="InletTemperature"/>: the engine closes every loop itself.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public double InletTemperatureAt(double outletTemperature) => InletTemperature;

    /// <summary>For a mixer: sets the flow upstream and the outlet temperature.</summary>
    /// <param name="share">The part of the flow that comes from upstream, 0 to 1.</param>
    /// <param name="makeUpTemperature">The temperature of the rest, in degC.</param>
    public void Mix(double share, double makeUpTemperature)
    {
        InletFlow.Value = share * Flow;
        MakeUp.Value = makeUpTemperature;
        OutletTemperature = makeUpTemperature + (share * (InletTemperature - makeUpTemperature));
    }

    private static bool Chatters(Passage passage) => passage.ChatteringSwitches > 0;
}
