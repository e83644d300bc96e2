namespace IcsSim;

/// <summary>A liquid. For heat and volumes its properties are constant, which keeps the ledger exact.</summary>
public sealed class Fluid
{
    /// <summary>Defines a liquid.</summary>
    /// <param name="name">For messages.</param>
    /// <param name="specificHeat">In J/kgK.</param>
    /// <param name="density">In kg/m3.</param>
    /// <param name="freezingPoint">In degC.</param>
    public Fluid(string name, double specificHeat, double density, double freezingPoint)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(specificHeat);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(density);
        (Name, SpecificHeat, Density, FreezingPoint) = (name, specificHeat, density, freezingPoint);
    }

    /// <summary>Water at 4186 J/kgK and 1000 kg/m3.</summary>
    public static Fluid Water { get; } =
        new("water", 4186, 1000, 0) { DensityAt = IcsSim.Water.Density, ViscosityAt = IcsSim.Water.Viscosity };

    /// <summary>For messages.</summary>
    public string Name { get; }

    /// <summary>In J/kgK.</summary>
    public double SpecificHeat { get; }

    /// <summary>In kg/m3.</summary>
    public double Density { get; }

    /// <summary>In degC.</summary>
    public double FreezingPoint { get; }

    /// <summary>For weight and friction only: the density in kg/m3 at a temperature in degC. Null if it is not known.</summary>
    public Func<double, double>? DensityAt { get; init; }

    /// <summary>Likewise the dynamic viscosity, in Pa s.</summary>
    public Func<double, double>? ViscosityAt { get; init; }
}
