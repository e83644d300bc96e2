namespace IcsSim.Data;

/// <summary>Serves logs to components.</summary>
internal sealed class LogFiles(ISharedCache cache) : ILogFiles
{
    public ILog Read(ComponentContext context, FileName file, LogFormat? format = null)
    {
        var (path, settings) = (context.FindFile(file), Checked(context, format));
        return cache.GetOrAdd(
            (FileVersion.Of(path), settings.HasTimes, settings.ToJson().ToJsonString()), () => LogReader.Read([path], settings));
    }

    public ILog? ReadSingleColumn(ComponentContext context, FileName file, LogFormat? format = null) =>
        SingleColumn.Read(context.FindFile(file), Checked(context, format));

    public string ReadText(string path) => TextFile.ReadAll(path, 1_000_000);

    public LogFormat ParseFormat(IReadOnlyDictionary<string, string> settings, params IReadOnlyList<string> otherKeys)
    {
        var nowhere = new SourceLocation("");
        var map = new YamlMap(
            [.. settings.Select(entry => new YamlEntry(new YamlScalar(entry.Key, nowhere), new YamlScalar(entry.Value, nowhere)))],
            nowhere);
        var log = new YamlSection(map, "'log'", new ErrorList());
        var format = LogSettings.Read(log);
        foreach (var key in otherKeys)
        {
            log.Node(key);
        }

        try
        {
            log.Finish();
            return format;
        }
        catch (InputException exception)
        {
            throw new FormatException(string.Join(' ', exception.Errors.Select(error => error.Message)), exception);
        }
    }

    private static LogFormat Checked(ComponentContext context, LogFormat? format) => format?.FindFault() is var (key, message)
        ? throw context.Error(string.Concat(key.Split('_').Select(word => char.ToUpperInvariant(word[0]) + word[1..])), message)
        : format ?? new LogFormat();
}
