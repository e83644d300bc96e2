namespace IcsSim;

/// <summary>
/// Kicsiny's piecewise linear model of a solar tank's upper temperature, which is its one output and state. Its drivers are the inlet
/// temperature, the pump (on above 0) and, if it was fitted with one, the load in m3/s.
/// </summary>
public interface IStorageModel : IModel
{
    /// <summary>The model for a clock on which solar noon falls at this time of day.</summary>
    IStorageModel WithSolarNoon(TimeSpan time);
}
