namespace IcsSim.Data;

/// <summary>The decks, specs and climates that come with the program, and how a user's name for a file becomes a path.</summary>
internal static class Installation
{
    public static string Folder(string name) => Path.Combine(AppContext.BaseDirectory, name);

    /// <summary>
    /// The files under a folder of the installation, by the names that users give: relative, with '/', without extension.
    /// </summary>
    public static SortedList<string, string> Bundled(string folder)
    {
        var root = Folder(folder);
        var files = new SortedList<string, string>(StringComparer.Ordinal);
        foreach (var path in Directory.Exists(root) ? Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories) : [])
        {
            files[Path.ChangeExtension(Path.GetRelativePath(root, path), null).Replace('\\', '/')] = path;
        }

        return files;
    }

    /// <summary>The path of the user's file of that name, or else of the bundled one.</summary>
    /// <param name="name">As the user wrote it.</param>
    /// <param name="relativeTo">The folder that a relative name starts from; empty for the working folder.</param>
    /// <param name="bundledFolder">Where bundled files of this kind lie, if there are any.</param>
    /// <param name="location">Where the name was given.</param>
    public static string Find(string name, string relativeTo, string? bundledFolder, SourceLocation location)
    {
        if (name.Length == 0 || name.Contains('\0'))
        {
            throw new InputException(location, "Expected the name of a file.");
        }

        var path = Path.Combine(relativeTo, name);
        if (File.Exists(path))
        {
            return path;
        }

        var bundled = bundledFolder is null ? [] : Bundled(bundledFolder);
        if (bundled.TryGetValue(name, out var found))
        {
            return found;
        }

        var cause = Directory.Exists(path)
            ? $"'{name}' is a folder, not a file."
            : $"There is no file '{name}' (looked for {Path.GetFullPath(path)}).";
        throw new InputException(location, $"{cause} {Remedy(name, path, [.. bundled.Keys])}");
    }

    private static string Remedy(string name, string path, List<string> bundled)
    {
        var candidates = bundled.Concat(Neighbours(path).Select(file => Path.Combine(Path.GetDirectoryName(name) ?? "", file))).ToList();
        var nearest = candidates.Find(candidate => Path.ChangeExtension(candidate, null) == name) ?? Suggestion.Nearest(name, candidates);
        return nearest is not null ? $"Did you mean '{nearest}'?"
            : bundled.Count > 0 ? $"Give a path, or a bundled name: {string.Join(", ", bundled)}."
            : "A path in a file is relative to that file's folder.";
    }

    private static List<string> Neighbours(string path)
    {
        try
        {
            return [.. Directory.EnumerateFiles(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".").Take(1000)
                .Select(file => Path.GetFileName(file))];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
