namespace IcsSim.Weather;

/// <summary>Plays a year's records, whole or in slices.</summary>
internal sealed class WeatherCursor : IWeatherCursor
{
    private readonly WeatherColumns columns;
    private readonly (double Zenith, double Azimuth)[] sunAngles;

    // Null where records are used whole.
    private readonly RecordShape? shape;
    private SliceCursor cursor;
    private WeatherConditions conditions;

    public WeatherCursor(WeatherYear year, double step)
    {
        cursor = new SliceCursor(year.Timeline, step);
        shape = cursor.Slices > 1 ? new RecordShape(year, cursor.Slices) : null;
        (columns, sunAngles) = (year.Columns, shape is null ? year.SunAngles : []);
    }

    public ref readonly WeatherConditions Conditions => ref conditions;

    public double MoveTo(double time)
    {
        cursor.MoveTo(time);
        var (record, slice) = (cursor.Record, cursor.Slice);
        if (shape is not null && shape.Record != record)
        {
            shape.Load(record);
        }

        var (global, normal, warming) = shape is null ? (1, 1, 0) : (shape.Global[slice], shape.Normal[slice], shape.Temperatures[slice]);
        var (zenith, azimuth) = shape is null ? sunAngles[record] : QuickAngle.Of(shape.Suns[slice]);
        conditions = new WeatherConditions
        {
            Ghi = columns.Ghi[record] * global,
            Dni = columns.Dni[record] * normal,
            Dhi = columns.Dhi[record] * global,
            AirTemperature = columns.AirOf(record) + warming,
            WindSpeed = columns.WindOf(record),
            SunZenith = zenith,
            SunAzimuth = azimuth,
        };
        return cursor.End;
    }
}
