namespace IcsSim;

/// <summary>A service that reads logs, as delimited text or .xlsx, in any of the ways in which people and loggers save them.</summary>
/// <remarks>Call it in <see cref="Component.Initialize"/>. A faulty file gives an <see cref="InputException"/> with its line.</remarks>
public interface ILogFiles
{
    /// <summary>Reads a table, once for all the runs of a study.</summary>
    /// <param name="context">The caller's. A faulty setting is reported at its parameter of the same name, if it has one.</param>
    /// <param name="file">The name that the user gave.</param>
    /// <param name="format">What the file does not show by itself.</param>
    ILog Read(ComponentContext context, FileName file, LogFormat? format = null);

    /// <summary>Reads a file that holds one number a line and no times. Its rows are numbered as seconds.</summary>
    /// <returns>Null if the file is not of that kind.</returns>
    /// <inheritdoc cref="Read"/>
    ILog? ReadSingleColumn(ComponentContext context, FileName file, LogFormat? format = null);

    /// <summary>The text of a file of up to 1 MB, such as a logger writes beside its log, in UTF-8, UTF-16 or Windows-1252.</summary>
    string ReadText(string path);

    /// <summary>A format from settings as a user writes them, such as <c>date_order: day-first</c>.</summary>
    /// <param name="settings">Under the keys of a spec's <c>log:</c> section.</param>
    /// <param name="otherKeys">Keys among them that the caller reads itself.</param>
    /// <exception cref="FormatException">A setting is unknown or wrong.</exception>
    LogFormat ParseFormat(IReadOnlyDictionary<string, string> settings, params IReadOnlyList<string> otherKeys);
}
