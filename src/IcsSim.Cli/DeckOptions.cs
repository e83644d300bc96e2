namespace IcsSim.Cli;

/// <summary>The deck argument and the options that change a deck, for every command that takes one.</summary>
internal sealed class DeckOptions
{
    private readonly Argument<string> deck = new("DECK")
    {
        Description = "A deck's path, or the name of a bundled one such as pumped-dhw.",
    };
    private readonly Option<string> weather = new("--weather")
    {
        Description = "A weather file, or a bundled climate, in place of the deck's.",
        HelpName = "W",
    };
    private readonly Option<string[]> set = new("--set")
    {
        Description = "Changes a deck parameter or component.parameter; may be repeated. A bare number takes the deck's unit.",
        HelpName = "NAME=VALUE",
    };

    private readonly Option<string> step = new("--step") { Description = "The time step, from 1s to 1h.", HelpName = "5min" };

    /// <summary>Adds them to the command, with <c>--plugins</c> and <c>--json</c>.</summary>
    public DeckOptions(Command command)
    {
        command.Add(deck);
        foreach (var option in new Option[] { weather, set, step, SharedOptions.Plugins(), SharedOptions.Json() })
        {
            command.Add(option);
        }
    }

    /// <summary>Splits <c>NAME=VALUE</c>.</summary>
    public static (string Name, string Value) Assignment(string text, string option) =>
        text.Split('=', 2) is [var name, var value] && name.Trim().Length > 0
            ? (name.Trim(), value)
            : throw new InputException(new SourceLocation($"{option} {text}"), $"Expected NAME=VALUE, as in {option} area=4.");

    public Deck Load(ParseResult arguments)
    {
        var loaded = Deck.Load(arguments.GetRequiredValue(deck));
        var errors = new ErrorList();
        foreach (var text in arguments.GetValue(set) ?? [])
        {
            errors.Try(() =>
            {
                var (name, value) = Assignment(text, set.Name);
                loaded = loaded.With(name, value);
            });
        }

        if (arguments.GetValue(step) is { } length)
        {
            errors.Try(() => loaded = loaded.With("simulation.step", length, step.Name));
        }

        errors.ThrowIfAny();
        return arguments.GetValue(weather) is { } name ? loaded.WithWeather(name) : loaded;
    }
}
