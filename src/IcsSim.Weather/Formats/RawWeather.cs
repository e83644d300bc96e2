using IcsSim.Data;

namespace IcsSim.Weather;

/// <summary>A weather file as it stands: what its header says, and its rows with NaN for whatever is missing.</summary>
internal sealed class RawWeather(string path, string format)
{
    /// <summary>A leap year of one-minute records.</summary>
    public const int MaxRecords = 366 * 1440;

    private readonly List<(int Line, int Column)> places = new(8784);
    private readonly List<double>[] values = [new(8784), new(8784), new(8784), new(8784), new(8784)];
    private readonly List<double> emissivities = new(8784);

    public string Path { get; } = path;

    public string Format { get; set; } = format;

    /// <summary>With the zone in which the rows are stamped.</summary>
    public Site Site { get; private set; } = new("", 0, 0, 0, double.NaN);

    /// <summary>Where the file gives the site.</summary>
    public SourceLocation SiteLocation { get; private set; }

    /// <summary>The site's own zone, where the file names it apart from that of its rows.</summary>
    public double? LocalZone { get; set; }

    /// <summary>The format always stamps its rows in UTC.</summary>
    public bool IsInUtc { get; set; }

    /// <summary>The seconds from each stamp to the middle of its record; null where the first stamp of the year tells.</summary>
    public double? StampToMiddle { get; set; }

    /// <summary>The radiation belongs to some minute of the hour, and the file does not say which.</summary>
    public bool OmitsItsTiming { get; set; }

    public bool IsGenerated { get; set; }

    public List<Stamp> Stamps { get; } = new(8784);

    public SourceLocation LocationOf(int record) => new(Path, places[record].Line, places[record].Column);

    public void SetSite(Site site, SourceLocation location)
    {
        void Check(string name, double value, double least, double most)
        {
            if (!(value >= least && value <= most))
            {
                throw new InputException(location, $"The {name} is {value}, but must be from {least} to {most}. Mend the header.");
            }
        }

        Check("latitude", site.Latitude, -90, 90);
        Check("longitude", site.Longitude, -180, 360);
        Check("time zone", site.UtcOffset, -12, 14);
        Check("local time zone", LocalZone ?? 0, -12, 14);
        var name = string.Concat(site.Name.Where(c => !char.IsControl(c)));
        Site = site with { Name = name, Longitude = site.Longitude > 180 ? site.Longitude - 360 : site.Longitude };
        SiteLocation = location;
    }

    /// <summary>Begins a record, whose values are missing until they are set.</summary>
    public void Add(SourceLocation location, double month, double day, double hour, double minute)
    {
        if (Stamps.Count == MaxRecords)
        {
            throw new InputException(
                location, $"The file has more records than the limit of {MaxRecords}, a year of minutes. Give one year.");
        }

        Stamps.Add(Stamp.From(month, day, hour, minute) ?? throw new InputException(
            location, $"Month {month}, day {day}, hour {hour}, minute {minute} is not a date and time. Mend the line."));
        places.Add((location.Line, location.Column));
        emissivities.Add(double.NaN);
        foreach (var column in values)
        {
            column.Add(double.NaN);
        }
    }

    /// <summary>Sets a value of the latest record.</summary>
    public void Set(Field field, double value)
    {
        if (value >= field.Least && value <= field.Most)
        {
            // Adding zero turns -0.0 into 0.
            values[field.Index][^1] = value + 0.0;
        }
        else if (!field.IsMarker(value))
        {
            var suspects = field == Field.Temperature ? "kelvins, degF or tenths" : field.IsRadiation ? "J/m2 or kJ/m2" : "km/h or tenths";
            throw new InputException(
                LocationOf(Stamps.Count - 1),
                $"The {field.Name} of {value} is not plausible in {field.Unit}: it must be from {field.Least} to {field.Most}. "
                + $"If the column is in other units, such as {suspects}, convert it; "
                + "if this value alone is wrong, mark it as missing with 9999.");
        }
    }

    /// <summary>Sets a value of the latest record from a cell, which may be empty. A column below 0 is one that the file lacks.</summary>
    public void Set(Field field, RowReader row, int column)
    {
        if (column < 0)
        {
            return;
        }

        if (!row.IsDamaged && row.TryNumber(column, out var value))
        {
            Set(field, value);
        }
        else if (row.IsDamaged || column >= row.Width
            || row.Text(column).ToUpperInvariant() is not ("" or "NAN" or "NA" or "N/A" or "#N/A" or "NULL"))
        {
            Set(field, row.Number(column, $"the {field.Name}"));
        }
    }

    /// <summary>
    /// After the latest record's air temperature: sets its sky from the infrared on the horizontal, in W/m2, else from the dew point.
    /// Few models need the sky, so a value that cannot be right counts as missing, as the formats' marks for missing do.
    /// </summary>
    public void SetSky(double infrared, double dewPoint)
    {
        var air = values[Field.Temperature.Index][^1];
        emissivities[^1] = infrared / LongWave.BlackBody(air) is >= 0.3 and <= 1.3 and var measured ? measured
            : dewPoint > -90 && dewPoint <= air + 2 ? LongWave.BerdahlMartin(dewPoint)
            : double.NaN;
    }

    /// <summary>As <see cref="SetSky(double, double)"/>, from cells. A column below 0 is one that the file lacks.</summary>
    public void SetSky(RowReader row, int infrared, int dewPoint)
    {
        double Cell(int column) => column >= 0 && column < row.Count && row.TryNumber(column, out var value) ? value : double.NaN;
        SetSky(Cell(infrared), Cell(dewPoint));
    }

    /// <summary>The sky's emissivity in each record, or NaN.</summary>
    public double[] SkyEmissivities() => [.. emissivities];

    /// <summary>A copy of a column, or null if it has no value at all.</summary>
    public double[]? Column(Field field) => values[field.Index].Exists(double.IsFinite) ? [.. values[field.Index]] : null;
}
