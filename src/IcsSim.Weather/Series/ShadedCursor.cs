namespace IcsSim.Weather;

/// <summary>
/// Takes shade off what a plane gets in the open. Whatever the step, the sun is followed minute by minute. An interval is cut where the
/// sun vanishes or appears, and each piece gets the share of the interval's energy that arrives in its minutes.
/// </summary>
internal sealed class ShadedCursor : IPlaneCursor
{
    private const double Minute = 60;

    private readonly WeatherYear year;
    private readonly IPlaneCursor open;
    private readonly IShade shade;
    private readonly Transposition plane;
    private readonly SkyParts[] parts;
    private readonly RecordShape shape;
    private readonly PlaneSlices inOpen;

    // For each minute of the record: what arrives, and whether any of the plane sees the sun.
    private readonly PlaneIrradiance[] inShade;
    private readonly bool[] seesSun;
    private readonly int minutesInSlice;
    private SliceCursor cursor;
    private SurfaceConditions conditions;

    public ShadedCursor(WeatherYear year, double step, Plane facing, IPlaneCursor open, IShade shade)
    {
        (this.year, this.open, this.shade) = (year, open, shade);
        (plane, parts, cursor) = (new Transposition(year, facing), year.Parts(facing.Sky), new SliceCursor(year.Timeline, step));
        minutesInSlice = (int)Math.Ceiling(year.Timeline.Interval / (Minute * cursor.Slices));
        var minutes = minutesInSlice * cursor.Slices;
        (shape, inOpen) = (new RecordShape(year, minutes), new PlaneSlices(plane, minutes));
        (inShade, seesSun) = (new PlaneIrradiance[minutes], new bool[minutes]);
    }

    public ref readonly SurfaceConditions Conditions => ref conditions;

    public double IncidenceAngle => open.IncidenceAngle;

    public double ShadeLoss { get; private set; }

    public double MoveTo(double time)
    {
        cursor.MoveTo(time);
        var end = open.MoveTo(time);
        (conditions, ShadeLoss) = (open.Conditions, 0);
        if (conditions.Total <= 0)
        {
            return end;
        }

        if (shape.Record != cursor.Record)
        {
            Load(cursor.Record);
        }

        // The piece is the run of minutes round this time in which the sun stays seen, or stays hidden.
        var (first, last) = (cursor.Slice * minutesInSlice, (cursor.Slice + 1) * minutesInSlice);
        var minute = (double)year.Timeline.Interval / inShade.Length;
        var from = Math.Clamp(last - (int)Math.Ceiling(((end - time) / minute) - 1e-6), first, last - 1);
        var until = from + 1;
        while (from > first && seesSun[from - 1] == seesSun[from])
        {
            from--;
        }

        while (until < last && seesSun[until] == seesSun[from])
        {
            until++;
        }

        var whole = Mean(inOpen.Irradiance, first, last);
        var arriving = Scaled(Mean(inShade, from, until), whole);
        ShadeLoss = Scaled(Mean(inOpen.Irradiance, from, until), whole).Total - arriving.Total;
        conditions = arriving;
        if (until - from < minutesInSlice && conditions.Beam > 0)
        {
            MoveSun(inOpen.Suns[(from + until) / 2]);
        }

        return end - ((last - until) * minute);
    }

    private static double Share(double part, double whole) => whole > 0 ? Math.Clamp(part / whole, 0, 1) : 1;

    private static PlaneIrradiance Mean(PlaneIrradiance[] minutes, int from, int until)
    {
        var (beam, sky, ground) = (0.0, 0.0, 0.0);
        foreach (var minute in minutes.AsSpan(from..until))
        {
            (beam, sky, ground) = (beam + minute.Beam, sky + minute.Sky, ground + minute.Ground);
        }

        return new PlaneIrradiance(beam / (until - from), sky / (until - from), ground / (until - from));
    }

    /// <summary>The open plane's conditions, with each kind of light in the ratio of a piece's minutes to all the interval's.</summary>
    private SurfaceConditions Scaled(PlaneIrradiance piece, PlaneIrradiance whole) => open.Conditions with
    {
        Beam = whole.Beam > 0 ? open.Conditions.Beam * (piece.Beam / whole.Beam) : 0,
        Sky = whole.Sky > 0 ? open.Conditions.Sky * (piece.Sky / whole.Sky) : 0,
        Ground = whole.Ground > 0 ? open.Conditions.Ground * (piece.Ground / whole.Ground) : 0,
    };

    /// <summary>A collector's optics must see the sun where it stands while it shines.</summary>
    private void MoveSun(in Direction sun) => conditions = conditions with
    {
        CosIncidence = plane.Normal.Dot(sun),
        SunUpSlope = plane.UpSlope.Dot(sun),
        SunAcrossSlope = plane.AcrossSlope.Dot(sun),
    };

    private void Load(int record)
    {
        ref readonly var sun = ref year.Suns[record];
        shape.Load(record);
        inOpen.Load(shape, sun);

        // The circumsolar light is hidden with the sun, on the plane and on the ground.
        var (dome, circumsolar, band) = plane.SkyOf(record);
        var (wholeSky, skyLeft) = (dome + circumsolar + band, (dome * shade.FromDome.Direct) + (band * shade.FromHorizonBand));
        var sunOnGround = (parts[record].Beam + parts[record].Circumsolar) * Math.Max(0, sun.Direction.Up);
        var domeShare = Share(parts[record].Dome, parts[record].Dome + sunOnGround);
        for (var minute = 0; minute < inShade.Length; minute++)
        {
            var (beam, sky, ground) = inOpen.Irradiance[minute];
            var (east, north, up) = inOpen.Suns[minute];
            var (direct, reflected) = shade.FromSun(east, north, up);
            seesSun[minute] = direct > 0;
            inShade[minute] = new PlaneIrradiance(
                beam * direct,
                sky * Share(skyLeft + (circumsolar * direct), wholeSky),
                ground * double.Lerp(reflected, shade.FromDome.Reflected, domeShare));
        }
    }
}
