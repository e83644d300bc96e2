namespace IcsSim.Cli;

/// <summary>Where a command's answer and its messages for people go, and how it learns of Ctrl-C.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, CancellationToken Cancellation)
{
    /// <summary>Whether a person is watching standard error, so that a progress line may be redrawn.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>
    /// Prints the JSON if <c>--json</c> was given, else the text and the files written; then the warnings on standard error.
    /// </summary>
    public void Answer(
        ParseResult arguments,
        Func<string> json,
        Action<TextWriter> text,
        IEnumerable<string> warnings,
        IReadOnlyList<string>? files = null)
    {
        if (arguments.GetValue<bool>(SharedOptions.JsonName))
        {
            Out.Write(json());
        }
        else
        {
            text(Out);
            if (files is [_, ..])
            {
                Out.WriteLine($"\nWrote {TextTable.Printable(string.Join(", ", files))}");
            }
        }

        Out.Flush();
        foreach (var warning in warnings)
        {
            Error.WriteLine($"warning: {TextTable.Printable(warning)}");
        }
    }
}
