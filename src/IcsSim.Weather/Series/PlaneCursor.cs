namespace IcsSim.Weather;

/// <summary>Plays a year's records on a plane, whole or in slices.</summary>
internal sealed class PlaneCursor : IPlaneCursor
{
    private readonly WeatherYear year;
    private readonly Transposition plane;

    // Null where records are used whole.
    private readonly (RecordShape Shape, PlaneSlices OnPlane)? slices;

    // The states of all whole records, once a study shares them.
    private readonly PlaneState[]? table;
    private SliceCursor cursor;
    private PlaneState state;

    public PlaneCursor(WeatherYear year, double step, Plane facing, ISharedCache cache)
    {
        (this.year, plane, cursor) = (year, new Transposition(year, facing), new SliceCursor(year.Timeline, step));
        if (cursor.Slices > 1)
        {
            slices = (new RecordShape(year, cursor.Slices), new PlaneSlices(plane, cursor.Slices));
        }
        else
        {
            table = cache.GetOrAdd((year, facing), () => new SharedPlane()).Ask(year.Timeline.Count, OfRecord);
        }
    }

    public ref readonly SurfaceConditions Conditions => ref state.Conditions;

    public double IncidenceAngle => state.IncidenceAngle;

    public double MoveTo(double time)
    {
        cursor.MoveTo(time);
        state = table is not null ? table[cursor.Record]
            : slices is var (shape, onPlane) ? OfSlice(shape, onPlane, cursor.Record, cursor.Slice)
            : OfRecord(cursor.Record);
        return cursor.End;
    }

    private PlaneState OfRecord(int record)
    {
        ref readonly var sun = ref year.Suns[record];
        return new PlaneState(plane, plane.Of(record), sun.Direction, sun.Sunlit, year.Columns.AirOf(record), year.Columns, record);
    }

    private PlaneState OfSlice(RecordShape shape, PlaneSlices onPlane, int record, int slice)
    {
        if (shape.Record != record)
        {
            shape.Load(record);
            onPlane.Load(shape, year.Suns[record]);
        }

        ref readonly var sun = ref onPlane.Suns[slice];
        var air = year.Columns.AirOf(record) + shape.Temperatures[slice];
        return new PlaneState(plane, onPlane.Irradiance[slice], sun, sun.Up > 0 ? 1 : 0, air, year.Columns, record);
    }
}
