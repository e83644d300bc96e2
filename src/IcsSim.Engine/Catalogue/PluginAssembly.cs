using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using McMaster.NETCore.Plugins.Loader;

namespace IcsSim.Engine;

/// <summary>
/// One plugin file. Its component names are read from its metadata, so that no code is loaded until a deck needs it. It then gets
/// a load context of its own, and with it its own versions of its dependencies; only the contract is shared.
/// </summary>
internal sealed class PluginAssembly
{
    private static readonly AssemblyName Contract = typeof(Component).Assembly.GetName();
    private static readonly ConcurrentDictionary<string, Lazy<Assembly>> Loaded = new();

    private PluginAssembly(string path, IReadOnlyList<(string TypeName, int Token)> components) => (Path, Components) = (path, components);

    public string Path { get; }

    public IReadOnlyList<(string TypeName, int Token)> Components { get; }

    /// <summary>The plugins in a folder and in the folders directly under it.</summary>
    public static IEnumerable<PluginAssembly> In(string folder) =>
        Directory.GetDirectories(folder).Order(StringComparer.Ordinal).Prepend(folder)
            .SelectMany(MainAssemblies)
            .Select(Read)
            .Where(plugin => plugin.Components.Count > 0);

    public Type Load(int token) =>
        Loaded.GetOrAdd(Path, path => new Lazy<Assembly>(() => Load(path))).Value.ManifestModule.ResolveType(token);

    // A build writes a .deps.json beside the main assembly only, which tells it from its dependencies.
    private static IEnumerable<string> MainAssemblies(string folder)
    {
        var all = Directory.GetFiles(folder, "*.dll").Order(StringComparer.Ordinal)
            .Select(path => System.IO.Path.GetFullPath(path)).ToList();
        var described = all.FindAll(path => File.Exists(System.IO.Path.ChangeExtension(path, ".deps.json")));
        return described.Count > 0 ? described : all;
    }

    private static Assembly Load(string path) =>
        new AssemblyLoadContextBuilder().SetMainAssemblyPath(path).PreferDefaultLoadContextAssembly(Contract).Build()
            .LoadFromAssemblyPath(path);

    private static PluginAssembly Read(string path)
    {
        try
        {
            using var file = new PEReader(File.OpenRead(path));
            var metadata = file.GetMetadataReader();
            CheckContract(path, metadata);
            var components = new List<(string, int)>();
            foreach (var handle in metadata.CustomAttributes)
            {
                var attribute = metadata.GetCustomAttribute(handle);
                if (attribute.Parent.Kind == HandleKind.TypeDefinition && IsComponentAttribute(metadata, attribute))
                {
                    var arguments = metadata.GetBlobReader(attribute.Value);
                    arguments.ReadUInt16();
                    components.Add((arguments.ReadSerializedString() ?? "", MetadataTokens.GetToken(attribute.Parent)));
                }
            }

            return new PluginAssembly(path, components);
        }
        catch (Exception exception)
            when (exception is BadImageFormatException or InvalidOperationException or IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                new SourceLocation(path),
                $"This plugin cannot be read as a .NET assembly: {exception.Message} Build it again, or remove it.");
        }
    }

    private static void CheckContract(string path, MetadataReader metadata)
    {
        foreach (var handle in metadata.AssemblyReferences)
        {
            var reference = metadata.GetAssemblyReference(handle);
            if (metadata.GetString(reference.Name) == Contract.Name && reference.Version > Contract.Version)
            {
                throw new InputException(
                    new SourceLocation(path),
                    $"This plugin was built against version {reference.Version} of the contract {Contract.Name}, but this IcsSim has "
                    + $"{Contract.Version}. Update IcsSim, or build the plugin against the version that it has.");
            }
        }
    }

    private static bool IsComponentAttribute(MetadataReader metadata, CustomAttribute attribute)
    {
        if (attribute.Constructor.Kind != HandleKind.MemberReference
            || metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent
                is not { Kind: HandleKind.TypeReference } parent)
        {
            return false;
        }

        var type = metadata.GetTypeReference((TypeReferenceHandle)parent);
        return metadata.StringComparer.Equals(type.Name, nameof(ComponentAttribute))
            && metadata.StringComparer.Equals(type.Namespace, nameof(IcsSim));
    }
}
