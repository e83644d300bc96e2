namespace IcsSim.Weather;

/// <summary>A value for each record: irradiance in W/m2, degC and m/s. Air, wind and sky are null where the file lacks them.</summary>
internal sealed record WeatherColumns(
    double[] Ghi, double[] Dni, double[] Dhi, double[]? Temperature, double[]? Wind, double[]? SkyEmissivity = null)
{
    /// <summary>NaN where the file has none.</summary>
    public double AirOf(int record) => Temperature is null ? double.NaN : Temperature[record];

    /// <inheritdoc cref="AirOf"/>
    public double WindOf(int record) => Wind is null ? double.NaN : Wind[record];

    /// <inheritdoc cref="AirOf"/>
    public double SkyEmissivityOf(int record) => SkyEmissivity is null ? double.NaN : SkyEmissivity[record];
}
