namespace IcsSim;

/// <summary>A service that reads the model files which <c>icssim fit</c> writes.</summary>
public interface IModelFiles
{
    /// <summary>Reads a model, once for all the runs of a study. Call it in <see cref="Component.Initialize"/>.</summary>
    /// <param name="context">The caller's. The user is told through it which model this is, and what its fit found.</param>
    /// <param name="file">The name that the user gave, which may be that of a bundled model.</param>
    /// <exception cref="InputException">The file is missing, faulty or of a newer version.</exception>
    IModel Read(ComponentContext context, FileName file);
}
