using System.CommandLine.Parsing;

namespace IcsSim.Cli;

/// <summary>Parses the arguments, runs the command, and turns every failure into a message and an exit status.</summary>
internal static class CommandLine
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;

    private static readonly Dictionary<string, Func<Terminal, Command>> Commands = new()
    {
        ["run"] = RunCommand.Create,
        ["check"] = CheckCommand.Create,
        ["sweep"] = SweepCommand.Create,
        ["merge"] = MergeCommand.Create,
        ["optimize"] = OptimizeCommand.Create,
        ["characterize"] = CharacterizeCommand.Create,
        ["fit"] = FitCommands.CreateFit,
        ["score"] = FitCommands.CreateScore,
        ["components"] = ComponentsCommand.Create,
        ["new"] = NewCommand.Create,
        ["weather"] = WeatherCommand.Create,
    };

    public static int Run(string[] arguments, Terminal terminal)
    {
        // Building a command loads the code behind it, so the others are left out once one is named.
        var root = new RootCommand("IcsSim simulates, studies and sizes solar water heaters.");
        var named = arguments is [var first, ..] ? Commands.GetValueOrDefault(first) : null;
        foreach (var create in Commands.Values.Where(create => named is null || create == named))
        {
            root.Add(create(terminal));
        }

        // A name that begins with '@' is a name, not a file of further arguments.
        var parsed = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return parsed.Errors.Count > 0 && parsed.Action is System.CommandLine.Invocation.ParseErrorAction
                ? Usage(parsed, terminal)
                : parsed.Invoke(
                    new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (InputException exception)
        {
            foreach (var error in exception.Errors)
            {
                terminal.Error.WriteLine(TextTable.Printable($"{error.Location}: error: {error.Message}"));
            }

            return BadInput;
        }
        catch (Exception exception)
        {
            terminal.Error.WriteLine($"error: {TextTable.Printable(Explain(exception))}");
            return Failed;
        }
    }

    private static string Explain(Exception exception) => exception switch
    {
        OperationCanceledException => "Interrupted.",
        SimulationException or IOException or UnauthorizedAccessException or HttpRequestException => exception.Message,
        _ when Environment.GetEnvironmentVariable("ICSSIM_TRACE") == "1" => exception.ToString(),
        _ => $"IcsSim failed unexpectedly ({exception.GetType().Name}: {exception.Message}). To report it, run again with ICSSIM_TRACE=1.",
    };

    private static int Usage(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        var known = command.Subcommands.Select(each => each.Name).Concat(command.Options.Select(option => option.Name)).ToList();
        var unknown = parsed.Tokens.Where(token =>
            token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal))
            .Select(token => token.Value).Concat(parsed.UnmatchedTokens).FirstOrDefault();
        terminal.Error.WriteLine(TextTable.Printable(unknown is null
            ? $"error: {parsed.Errors[0].Message}"
            : $"error: Unknown argument '{unknown}'. {Suggestion.For(unknown.Split('=')[0], known)}"));
        var path = new List<string>();
        for (var result = parsed.CommandResult; result.Parent is CommandResult parent; result = parent)
        {
            path.Insert(0, result.Command.Name);
        }

        terminal.Error.WriteLine($"See '{string.Join(' ', ["icssim", .. path, "--help"])}'.");
        return BadInput;
    }
}
