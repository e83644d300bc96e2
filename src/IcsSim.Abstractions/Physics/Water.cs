namespace IcsSim;

/// <summary>How liquid water's density and viscosity vary with its temperature in degC.</summary>
internal static class Water
{
    /// <summary>
    /// In kg/m3, by G. S. Kell, "Density, thermal expansivity, and compressibility of liquid water from 0 to 150 degC" (1975).
    /// Beyond 150 degC it goes on in a straight line, and below 0 it stays as it is.
    /// </summary>
    public static double Density(double temperature)
    {
        var t = Math.Clamp(temperature, 0, 150);
        var top =
            999.83952 + (t * (16.945176 + (t * (-7.9870401e-3 + (t * (-46.170461e-6 + (t * (105.56302e-9 - (t * 280.54253e-12)))))))));
        return (top / (1 + (16.879850e-3 * t))) - (0.94 * Math.Max(temperature - 150, 0));
    }

    /// <summary>
    /// In Pa s, by Vogel's equation: 2.414e-5 x 10^(247.8 / (T - 140)), with T in kelvin. Below 0 degC it stays as it is.
    /// </summary>
    public static double Viscosity(double temperature) => 2.414e-5 * double.Exp10(247.8 / (Math.Max(temperature, 0) + 133.15));
}
