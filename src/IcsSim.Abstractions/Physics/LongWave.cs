namespace IcsSim;

/// <summary>Thermal radiation from the sky. Temperatures are in degC, and irradiances in W/m2.</summary>
public static class LongWave
{
    private const double StefanBoltzmann = 5.670374419e-8;
    private const double ZeroCelsius = 273.15;

    /// <summary>sigma T^4.</summary>
    public static double BlackBody(double temperature)
    {
        var square = (temperature + ZeroCelsius) * (temperature + ZeroCelsius);
        return StefanBoltzmann * square * square;
    }

    /// <summary>
    /// A clear sky's emissivity, 0.711 + 0.56 x + 0.73 x^2 with x the dew point over 100 degC (Berdahl and Martin, "Emissivity of
    /// clear skies", 1984). Below -38 degC, where the parabola would rise again, it stays at its least.
    /// </summary>
    public static double BerdahlMartin(double dewPoint)
    {
        var x = Math.Max(dewPoint, -38) / 100;
        return 0.711 + (x * (0.56 + (0.73 * x)));
    }

    /// <summary>
    /// A clear sky's emissivity from the air alone: the sky is at 0.0552 T^1.5 in kelvins (Swinbank, "Long-wave radiation from clear
    /// skies", 1963). It is at most 1.
    /// </summary>
    public static double Swinbank(double air) => Math.Min(1, Math.Pow(0.0552 * 0.0552 * (air + ZeroCelsius), 2));

    /// <summary>
    /// The irradiance on a plane, sigma T^4 (F e + 1 - F). It sees the sky with the share F, and otherwise ground at the air's temperature.
    /// </summary>
    /// <param name="emissivity">The sky's irradiance on the horizontal, over that of a black body at the air's temperature.</param>
    /// <param name="air">The air's temperature.</param>
    /// <param name="skyView">F, which in the open is (1 + cos(tilt)) / 2.</param>
    public static double OnPlane(double emissivity, double air, double skyView) => BlackBody(air) * (1 - (skyView * (1 - emissivity)));
}
