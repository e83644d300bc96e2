using System.Runtime.CompilerServices;

namespace IcsSim;

/// <summary>A way through a component for one circuit. Flows are means over the step, and temperatures are weighted by flow.</summary>
public sealed class Passage
{
    internal Slot Inlet = Slot.Detached();
    internal Slot Outlet = Slot.Detached();
    internal Slot InletFlow = Slot.Detached();
    internal Slot OutletFlow = Slot.Detached();
    internal Slot MakeUp = Slot.Detached();

    private double specificHeat = Fluid.Water.SpecificHeat;

    /// <summary>The mass flow at the outlet, in kg/s. A pump or a tap sets it; others only read it.</summary>
    public double Flow
    {
        get => OutletFlow.Value;
        set => OutletFlow.Value = value;
    }

    /// <summary>Flow times specific heat, in W/K.</summary>
    public double CapacityRate
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => OutletFlow.Value * specificHeat;
    }

    /// <summary>In degC.</summary>
    public double InletTemperature => Inlet.Value;

    /// <summary>In degC. Every evaluation sets it; without flow, to what a sensor at the outlet would read.</summary>
    public double OutletTemperature
    {
        get => Outlet.Value;
        set => Outlet.Value = value;
    }

    /// <summary>What the circuit holds. A pump may set it during <see cref="Component.Initialize"/>, for its whole circuit.</summary>
    public Fluid Fluid
    {
        get;
        set => (field, specificHeat) = (value, value.SpecificHeat);
    } = Fluid.Water;

    /// <summary>Whether a circuit passes through it.</summary>
    public bool IsConnected { get; internal set; }

    /// <summary>Whether what leaves the outlet comes round to the inlet again.</summary>
    public bool IsClosedLoop { get; internal set; }

    /// <summary>
    /// Its outlet follows its inlet without a kink, as a pipe's does and a thermostat's does not. Only if all of a closed loop says so
    /// is its store told a <see cref="ReturnShare"/>, which lets it take longer steps.
    /// </summary>
    public bool IsSmooth { get; init; }

    /// <summary>
    /// For a store: the heat capacity at this inlet, in J/K, that can take up in <see cref="Component.Settle"/> whatever arrives
    /// otherwise than expected. A store that sets it in <see cref="Component.Start"/>, and takes its inlet from
    /// <see cref="InletTemperatureAt"/>, is mostly evaluated only once a step.
    /// </summary>
    public double InletCapacity { get; set; }

    /// <summary>
    /// For a store with an <see cref="InletCapacity"/>: the share of a change at its outlet that comes round to its inlet again.
    /// It is 0 where nothing does, or the engine cannot tell.
    /// </summary>
    public double ReturnShare { get; internal set; }

    /// <summary>The outlet temperature that led to the present inlet temperature.</summary>
    internal double SentTemperature { get; set; }

    /// <summary>For a store: the inlet temperature to expect while its outlet has this temperature, both in degC.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double InletTemperatureAt(double outletTemperature) => InletTemperature + (ReturnShare * (outletTemperature - SentTemperature));

    /// <summary>For a mixer: sets the flow upstream and the outlet temperature.</summary>
    /// <param name="share">The part of the flow that comes from upstream, 0 to 1.</param>
    /// <param name="makeUpTemperature">The temperature of the rest, in degC.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Mix(double share, double makeUpTemperature)
    {
        InletFlow.Value = share * Flow;
        MakeUp.Value = makeUpTemperature;
        OutletTemperature = makeUpTemperature + (share * (InletTemperature - makeUpTemperature));
    }
}
