namespace IcsSim.Data;

/// <summary>Writes most numbers exactly as the format <c>G7</c> does, several times as fast. A series holds millions of them.</summary>
internal static class SevenDigits
{
    public const string Format = "G7";

    /// <summary>The room that the text may need.</summary>
    public const int Longest = 13;

    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10];

    /// <summary>The text, within <paramref name="room"/>; or none, for a number that needs an exponent or lies close to a tie.</summary>
    public static ReadOnlySpan<char> Of(double value, Span<char> room)
    {
        if (value == 0)
        {
            return double.IsNegative(value) ? "-0" : "0";
        }

        var (size, decimals) = (Math.Abs(value), 0);
        while (decimals < PowersOfTen.Length - 1 && size * PowersOfTen[decimals] < 1e6)
        {
            decimals++;
        }

        // The powers are exact, so the product is off by 1e-9 at most.
        var scaled = size * PowersOfTen[decimals];
        if (scaled is not (>= 1e6 and < 9_999_999) || Math.Abs(scaled - (int)scaled - 0.5) < 1e-6)
        {
            return [];
        }

        var (digits, at) = ((int)(scaled + 0.5), room.Length);
        for (; decimals > 0 && digits % 10 == 0; decimals--)
        {
            digits /= 10;
        }

        for (var place = -decimals; place <= 0 || digits > 0; place++, digits /= 10)
        {
            if (place == 0 && decimals > 0)
            {
                room[--at] = '.';
            }

            room[--at] = (char)('0' + (digits % 10));
        }

        if (value < 0)
        {
            room[--at] = '-';
        }

        return room[at..];
    }
}
