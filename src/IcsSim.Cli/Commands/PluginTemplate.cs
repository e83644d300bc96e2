using System.Text.RegularExpressions;

namespace IcsSim.Cli;

/// <summary>
/// The sample plugin under another name, with the packages that it builds against, so that the project stands on its own.
/// </summary>
internal sealed partial class PluginTemplate
{
    private const string Prefix = "plugin/";

    private static readonly string[] Packages = ["IcsSim.Abstractions", "IcsSim.Data", "IcsSim.Engine", "IcsSim.Testing", "IcsSim.Weather"];

    private readonly string project;

    /// <param name="name">Such as <c>my-vessel</c> or <c>MyVessel</c>.</param>
    /// <param name="takenTypes">The built-in component types.</param>
    public PluginTemplate(string name, IEnumerable<string> takenTypes)
    {
        var location = new SourceLocation("icssim new plugin");
        if (!ValidName().IsMatch(name))
        {
            throw new InputException(
                location,
                $"'{name}' cannot name a plugin. Use up to 60 of a-z, A-Z, 0-9 and '-', and begin with a letter, as in my-vessel.");
        }

        var words = name.Split(['-', '_', '.'], StringSplitOptions.RemoveEmptyEntries);
        (Type, project) = (string.Join('-', words.Select(Naming.Choice)),
            $"{string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]))}Plugin");
        if (takenTypes.Contains(Type))
        {
            throw new InputException(location, $"'{Type}' is a built-in component type. Choose another name, such as my-{Type}.");
        }
    }

    /// <summary>What a deck calls its component.</summary>
    public string Type { get; }

    public void Write(OutputFolder output, string packageFolder)
    {
        foreach (var package in Packages.Select(id => $"{id}.{Product.Version}.nupkg"))
        {
            var path = Path.Combine(packageFolder, package);
            using var source = File.Exists(path) ? InputFile.Open(path, long.MaxValue) : throw new InputException(
                new SourceLocation(packageFolder),
                $"There is no {package} here, and a plugin builds against it. Name the folder that holds it with --packages; "
                + "in a checkout, 'dotnet pack --output DIR' makes one.");
            source.CopyTo(output.Create(Path.Combine("packages", package)));
        }

        var assembly = typeof(PluginTemplate).Assembly;
        foreach (var resource in assembly.GetManifestResourceNames().Where(each => each.StartsWith(Prefix, StringComparison.Ordinal)))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
            output.WriteText(Rename(resource[Prefix.Length..]), Rename(reader.ReadToEnd()));
        }
    }

    [GeneratedRegex(@"\A[A-Za-z][A-Za-z0-9_.-]{0,59}\z")]
    private static partial Regex ValidName();

    private string Rename(string text) =>
        text.Replace("SAMPLE_VERSION", Product.Version).Replace("sample-vessel", Type).Replace("SamplePlugin", project);
}
