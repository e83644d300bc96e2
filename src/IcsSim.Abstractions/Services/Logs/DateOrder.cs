namespace IcsSim;

/// <summary>Which of a date's numbers comes first.</summary>
public enum DateOrder
{
    /// <summary>As the file shows.</summary>
    Auto,

    /// <summary>31/12/2017.</summary>
    DayFirst,

    /// <summary>12/31/2017.</summary>
    MonthFirst,

    /// <summary>2017/12/31.</summary>
    YearFirst,
}
