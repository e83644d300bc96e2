using System.Buffers;
using System.Globalization;

namespace IcsSim.Data;

/// <summary>
/// Writes a comma-separated table cell by cell, the same on every machine and without allocation. The caller owns the writer.
/// </summary>
internal sealed class CsvWriter(TextWriter writer)
{
    // Semicolons and tabs are quoted too, for the spreadsheets that split on them.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    private bool rowBegun;

    /// <summary>A column's heading: <c>name [unit]</c>, or the name alone for a plain number.</summary>
    public static string Heading(string name, Unit unit) => unit.Symbol.Length == 0 ? name : $"{name} [{unit.Symbol}]";

    /// <summary>Writes text. What a spreadsheet would run as a formula gets an apostrophe before it, and so stays text.</summary>
    public void Write(string? text)
    {
        BeginCell();
        var rest = text.AsSpan();
        var quoted = rest.ContainsAny(NeedQuotes) || rest.Trim().Length != rest.Length;
        writer.Write(quoted ? "\"" : "");
        writer.Write(rest.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" : "");
        for (int quote; (quote = rest.IndexOf('"')) >= 0; rest = rest[(quote + 1)..])
        {
            writer.Write(rest[..(quote + 1)]);
            writer.Write('"');
        }

        writer.Write(rest);
        writer.Write(quoted ? "\"" : "");
    }

    /// <summary>Writes a number; NaN and infinity leave the cell empty.</summary>
    /// <param name="value">The number.</param>
    /// <param name="format">Such as <c>G7</c>. Without it, the shortest form that reads back exactly.</param>
    public void Write(double value, string? format = null)
    {
        BeginCell();

        // Adding zero turns -0 into 0.
        value += 0.0;
        if (format == SevenDigits.Format && SevenDigits.Of(value, stackalloc char[SevenDigits.Longest]) is [_, ..] text)
        {
            writer.Write(text);
        }
        else if (double.IsFinite(value))
        {
            WriteFormatted(value, format);
        }
    }

    /// <summary>Writes <c>yyyy-MM-dd HH:mm:ss</c>, with milliseconds where there are any.</summary>
    public void Write(DateTime time)
    {
        BeginCell();

        // The standard format is several times as fast as a custom one.
        Span<char> text = stackalloc char[19];
        if (time.Millisecond == 0 && time.TryFormat(text, out _, "s", CultureInfo.InvariantCulture))
        {
            text[10] = ' ';
            writer.Write(text);
        }
        else
        {
            WriteFormatted(time, "yyyy-MM-dd HH:mm:ss.FFF");
        }
    }

    /// <summary>Writes a whole row of text, such as the header.</summary>
    public void WriteRow(params IEnumerable<string> cells)
    {
        foreach (var cell in cells)
        {
            Write(cell);
        }

        EndRow();
    }

    /// <summary>Ends the row, with LF.</summary>
    public void EndRow()
    {
        writer.Write('\n');
        rowBegun = false;
    }

    private void BeginCell()
    {
        if (rowBegun)
        {
            writer.Write(',');
        }

        rowBegun = true;
    }

    private void WriteFormatted<T>(T value, string? format)
        where T : ISpanFormattable
    {
        Span<char> text = stackalloc char[40];
        writer.Write(value.TryFormat(text, out var length, format, CultureInfo.InvariantCulture)
            ? text[..length]
            : value.ToString(format, CultureInfo.InvariantCulture).AsSpan());
    }
}
