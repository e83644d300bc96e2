namespace IcsSim;

/// <summary>How to read a log: the <c>log:</c> section of a spec. Whatever is left at its default is found from the file.</summary>
public sealed record LogFormat
{
    /// <summary>When elapsed time is zero, unless <see cref="TimeOrigin"/> says otherwise: 00:00 on Monday, 1 January 2001.</summary>
    public static DateTime DefaultOrigin { get; } = new(2001, 1, 1);

    /// <summary>Empty for every column that has a heading and holds numbers, named by its heading without the unit.</summary>
    public IReadOnlyList<LogColumn> Columns { get; init; } = [];

    /// <summary>The column of the time, by heading or number.</summary>
    public string? Time { get; init; }

    /// <summary>False for a table of independent cases, whose rows are then numbered as seconds in the order of the files.</summary>
    public bool HasTimes { get; init; } = true;

    /// <summary>The column of the date, where <see cref="Time"/> holds only the time of day.</summary>
    public string? Date { get; init; }

    /// <summary>Makes the time a count of this unit from <see cref="TimeOrigin"/>.</summary>
    public Unit? TimeUnit { get; init; }

    /// <summary>When elapsed time is zero; by default <see cref="DefaultOrigin"/>.</summary>
    public DateTime? TimeOrigin { get; init; }

    /// <summary>Settles dates such as 01/02/2017.</summary>
    public DateOrder DateOrder { get; init; }

    /// <summary>By default an instant, and the interval's start in a time series that IcsSim wrote.</summary>
    public Stamp? Stamp { get; init; }

    /// <summary>
    /// The site's zone, as <c>Europe/Berlin</c> or <c>UTC+1</c>. The stamps follow its clock changes, which are taken out.
    /// </summary>
    public string? TimeZone { get; init; }

    /// <summary>The stamps are in UTC, and are moved to the standard time of <see cref="TimeZone"/>.</summary>
    public bool Utc { get; init; }

    /// <summary>What to do with rows that have the same time but other values.</summary>
    public RepeatedTimes RepeatedTimes { get; init; }

    /// <summary>What the logger writes for no reading, such as <c>-9999</c> or <c>ERR</c>.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];

    /// <summary>False ignores any headings, and so needs the columns by number.</summary>
    public bool Header { get; init; } = true;

    /// <summary>What stands between the cells.</summary>
    public Separator Separator { get; init; }

    /// <summary>Settles numbers such as 1,234.</summary>
    public DecimalMark Decimal { get; init; }

    /// <summary>The name of a workbook's sheet, or its number from 1. Needed where several visible sheets hold numbers.</summary>
    public string? Sheet { get; init; }

    /// <summary>Lines at the top that are passed over unread.</summary>
    public int SkipLines { get; init; }
}
