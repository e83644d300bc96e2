namespace IcsSim;

/// <summary>A service for components that would run code from a file which a deck names. A deck by itself may run none.</summary>
public interface ICodeConsent
{
    /// <summary>Whether the file lies in, or under, a folder that the user named for plugins.</summary>
    bool Allows(string path);
}
