namespace IcsSim.Cli;

/// <summary>The options that mean the same in every command.</summary>
internal static class SharedOptions
{
    public const string JsonName = "--json";

    public static Option<bool> Json() => new(JsonName) { Description = "Print one JSON object on standard output, and nothing else." };

    public static Option<string> OutFolder() =>
        new("--out") { Description = "The folder for the output files.", HelpName = "DIR", DefaultValueFactory = _ => "out" };

    public static Option<string[]> Plugins() =>
        new("--plugins") { Description = "A folder of plugins to load; may be repeated. ICSSIM_PLUGINS can list more.", HelpName = "DIR" };

    /// <summary>A simulator with the plugins that the user named, by the option or in the environment.</summary>
    public static Simulator CreateSimulator(ParseResult arguments)
    {
        var fromEnvironment = Environment.GetEnvironmentVariable("ICSSIM_PLUGINS")
            ?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return new Simulator(new SimulatorOptions
        {
            PluginFolders = [.. arguments.GetValue<string[]>("--plugins") ?? [], .. fromEnvironment ?? []],
        });
    }
}
