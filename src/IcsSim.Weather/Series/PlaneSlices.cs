namespace IcsSim.Weather;

/// <summary>One record's radiation on a plane, spread over its slices so that beam, sky and ground each keep their energy.</summary>
internal sealed class PlaneSlices(Transposition plane, int slices)
{
    // More than the brightest clouds give; it only restrains the circumsolar part of a sun on the horizon.
    private const double BrightestSky = 600;

    public PlaneIrradiance[] Irradiance { get; } = new PlaneIrradiance[slices];

    /// <summary>Where each slice's beam comes from.</summary>
    public Direction[] Suns { get; } = new Direction[slices];

    public void Load(RecordShape shape, in IntervalSun sun)
    {
        var mean = plane.Of(shape.Record);
        var sum = 0.0;
        for (var slice = 0; slice < slices; slice++)
        {
            // A beam that had to be spread into the dark keeps the record's direction, and so its incidence angle.
            Suns[slice] = shape.Suns[slice].Up <= 0 && mean.Beam * shape.Normal[slice] > 0 ? sun.Direction : shape.Suns[slice];
            sum += shape.Normal[slice] * plane.Facing(Suns[slice]);
        }

        var isLevel = mean.Beam > 0 && sum <= 0;
        if (isLevel)
        {
            Array.Fill(Suns, sun.Direction);
        }

        var scale = sum > 0 ? mean.Beam * slices / sum : 0;
        var sky = RecordShape.Keepable(mean.Sky, shape.GlobalPeak, BrightestSky);
        for (var slice = 0; slice < slices; slice++)
        {
            Irradiance[slice] = new PlaneIrradiance(
                isLevel ? mean.Beam : scale * shape.Normal[slice] * plane.Facing(Suns[slice]),
                mean.Sky * (1 - sky + (sky * shape.Global[slice])),
                mean.Ground * shape.Global[slice]);
        }
    }
}
