namespace IcsSim.Plugins.Thermal;

/// <summary>
/// How a glycol mixture's density and viscosity vary, by A. Melinder, "Properties of secondary working fluids for indirect systems" (2010).
/// Each is a polynomial in the distances of concentration and temperature from their base values; for the viscosity, its logarithm is.
/// They hold up to 100 degC. Above that the density goes on in a straight line, and the viscosity stays as it is.
/// </summary>
internal sealed record Melinder(double BasePercent, double BaseTemperature, double[][] DensityTerms, double[][] ViscosityTerms)
{
    private const double Hottest = 100;

    public static Melinder Propylene => new(
        30.7031,
        32.7083,
        [
            [1.018e3, -5.406e-1, -2.666e-3, 1.347e-5], [7.604e-1, -9.450e-3, 5.541e-5, -1.343e-7],
            [-2.498e-3, 2.700e-5, -4.018e-7, 3.376e-9],
            [-1.550e-4, 2.829e-6, -7.175e-9], [-1.131e-6, -2.221e-8], [2.342e-8],
        ],
        [
            [6.837e-1, -3.045e-2, 2.525e-4, -1.399e-6], [3.328e-2, -3.984e-4, 4.332e-6, -1.860e-8],
            [5.453e-5, -8.600e-8, -1.593e-8, -4.465e-11],
            [-3.900e-6, 1.054e-7, -1.589e-9], [-1.587e-8, 4.475e-10], [3.564e-9],
        ]);

    public static Melinder Ethylene => new(
        30.8462,
        31.728,
        [
            [1.034e3, -4.781e-1, -2.692e-3, 4.725e-6], [1.311, -6.876e-3, 4.805e-5, 1.690e-8], [7.490e-5, 7.855e-5, -3.995e-7, 4.982e-9],
            [-1.062e-4, 1.229e-6, -1.153e-8], [-9.623e-7, -7.211e-8], [4.891e-8],
        ],
        [
            [4.705e-1, -2.550e-2, 1.782e-4, -7.669e-7], [2.471e-2, -1.171e-4, 1.052e-6, -1.634e-8],
            [3.328e-6, 1.086e-6, 1.051e-8, -6.475e-10],
            [1.659e-6, 3.157e-9, 4.063e-10], [3.089e-8, 1.831e-10], [-1.865e-9],
        ]);

    /// <summary>In kg/m3, against the temperature in degC, for a percentage by mass and its freezing point.</summary>
    public Func<double, double> Density(double percent, double freezingPoint)
    {
        var curve = Curve(DensityTerms, percent, freezingPoint);
        var slope = curve(Hottest) - curve(Hottest - 1);
        return temperature => curve(temperature) + (slope * Math.Max(temperature - Hottest, 0));
    }

    /// <summary>In Pa s, likewise.</summary>
    public Func<double, double> Viscosity(double percent, double freezingPoint)
    {
        var curve = Curve(ViscosityTerms, percent, freezingPoint);
        return temperature => Math.Exp(curve(temperature)) / 1000;
    }

    // Each row of terms goes with a power of the concentration, and each column with one of the temperature.
    private Func<double, double> Curve(double[][] terms, double percent, double freezingPoint)
    {
        var cubic = new double[4];
        for (var row = 0; row < terms.Length; row++)
        {
            for (var column = 0; column < terms[row].Length; column++)
            {
                cubic[column] += terms[row][column] * Math.Pow(percent - BasePercent, row);
            }
        }

        return temperature =>
        {
            var t = Math.Clamp(temperature, freezingPoint, Hottest) - BaseTemperature;
            return cubic[0] + (t * (cubic[1] + (t * (cubic[2] + (t * cubic[3])))));
        };
    }
}
