namespace IcsSim;

/// <summary>Quotes a user's text in a message.</summary>
public static class Excerpt
{
    private const int Longest = 60;

    /// <summary>The text in single quotes, cut to a readable length and without characters that would steer a terminal.</summary>
    public static string Of(ReadOnlySpan<char> text)
    {
        var shown = string.Concat(text[..Math.Min(text.Length, Longest)].ToString().Select(c => char.IsControl(c) ? ' ' : c));
        return $"'{shown}{(text.Length > Longest ? "..." : "")}'";
    }
}
