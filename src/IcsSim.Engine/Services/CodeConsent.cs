namespace IcsSim.Engine;

/// <summary>Links are followed on both sides, so that a link inside a trusted folder does not carry its trust elsewhere.</summary>
internal sealed class CodeConsent(IReadOnlyList<string> folders) : ICodeConsent
{
    public bool Allows(string path) => folders.Any(folder =>
        Path.GetRelativePath(RealPath.Of(folder), RealPath.Of(path)) is var relative
        && !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..");
}
