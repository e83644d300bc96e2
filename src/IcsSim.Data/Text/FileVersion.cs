namespace IcsSim.Data;

/// <summary>A key for what was read from a file, which holds until the file changes.</summary>
internal sealed record FileVersion(string Path, long Length, DateTime Written)
{
    public static FileVersion Of(string path)
    {
        var file = new FileInfo(path);
        return new FileVersion(path, file.Length, file.LastWriteTimeUtc);
    }
}
