using System.Globalization;

namespace IcsSim;

/// <summary>
/// A run's calendar. A time is seconds of local standard time since 00:00 on 1 January of the first year. Every year is as long
/// as the weather's, so that it repeats exactly; weekdays run on without a break.
/// </summary>
public sealed class Clock
{
    /// <summary>The length of a day, in seconds.</summary>
    public const double Day = 86400;

    private readonly int firstYear;
    private readonly DayOfWeek firstWeekday;
    private readonly int modelYear;

    internal Clock(int firstYear, DayOfWeek firstWeekday, int daysInYear)
    {
        this.firstYear = firstYear;
        this.firstWeekday = firstWeekday;
        DaysInYear = daysInYear;
        modelYear = daysInYear == 366 ? 2024 : 2001;
    }

    /// <summary>When the run begins.</summary>
    public double Start { get; internal init; }

    /// <summary>When the run ends.</summary>
    public double End { get; internal init; }

    /// <summary>The deck's step, in seconds. The engine's steps never cross a multiple of it from <see cref="Start"/>.</summary>
    public double Step { get; internal init; }

    /// <summary>In seconds: how finely the weather follows the sun. It is <see cref="Step"/>, unless a passage needs less.</summary>
    public double WeatherStep { get => Math.Min(field, Step); internal set; } = double.PositiveInfinity;

    /// <summary>365 or 366.</summary>
    public int DaysInYear { get; }

    /// <summary>In seconds.</summary>
    public double YearLength => DaysInYear * Day;

    /// <summary>The day of the year, from 1.</summary>
    public int DayOfYear(double time) => (WholeDays(time) % DaysInYear) + 1;

    /// <summary>The month, from 1.</summary>
    public int Month(double time) => ModelDate(time).Month;

    /// <summary>The day of the week.</summary>
    public DayOfWeek Weekday(double time) => (DayOfWeek)(((int)firstWeekday + WholeDays(time)) % 7);

    /// <summary>The date and time to show. Years of 366 days are numbered as successive leap years.</summary>
    public DateTime ToDate(double time)
    {
        var date = ModelDate(time);
        var year = firstYear;
        for (var years = WholeDays(time) / DaysInYear; years > 0; years--)
        {
            year = NextYear(year);
        }

        return new DateTime(year, date.Month, date.Day).AddMilliseconds(Math.Round((time - (WholeDays(time) * Day)) * 1000));
    }

    /// <summary>
    /// The time of a date, or null for one that this calendar lacks: before its first year, or 29 February in a year of 365 days.
    /// </summary>
    public double? ToTime(DateTime date)
    {
        var (year, years) = (firstYear, 0);
        for (; year < date.Year; years++)
        {
            year = NextYear(year);
        }

        return year != date.Year || date.Day > DateTime.DaysInMonth(modelYear, date.Month)
            ? null
            : (years * YearLength) + ((new DateTime(modelYear, date.Month, date.Day).DayOfYear - 1) * Day) + date.TimeOfDay.TotalSeconds;
    }

    /// <summary>A time as messages give it: <c>2001-08-12 13:30:00</c>.</summary>
    public string Describe(double time) => ToDate(time).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    /// <summary>A duration as messages give it: <c>90 s</c>, <c>5 min</c>, <c>1 h</c>.</summary>
    public static string Describe(TimeSpan span) =>
        span.TotalDays >= 2 ? $"{span.TotalDays:0.##} days"
        : span.TotalHours >= 2 || span.TotalHours == 1 ? $"{span.TotalHours:0.##} h"
        : span.TotalMinutes >= 2 || span.TotalMinutes == 1 ? $"{span.TotalMinutes:0.##} min"
        : $"{span.TotalSeconds:0.###} s";

    internal double NextMonth(double time)
    {
        var date = ModelDate(time);
        return (WholeDays(time) + DateTime.DaysInMonth(modelYear, date.Month) - date.Day + 1) * Day;
    }

    private static int WholeDays(double time) => (int)(time / Day);

    private DateOnly ModelDate(double time) => new DateOnly(modelYear, 1, 1).AddDays(DayOfYear(time) - 1);

    private int NextYear(int year)
    {
        do
        {
            year++;
        }
        while (DaysInYear == 366 && !DateTime.IsLeapYear(year));
        return year;
    }
}
