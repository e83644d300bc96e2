using IcsSim.Learning.Files;
using IcsSim.Learning.Models;
using IcsSim.Learning.Storage;

namespace IcsSim.Learning.Serving;

/// <summary>Serves model files to components. The engine finds this class by its name.</summary>
internal sealed class ModelFiles(ISharedCache cache) : IModelFiles
{
    public IModel Read(ComponentContext context, FileName file)
    {
        var path = context.FindFile(file, FittedModel.BundledFolder);
        var model = cache.GetOrAdd(FileVersion.Of(path), () => ModelReader.Read(path));
        context.Note($"The model is '{model.Title}'. {string.Join(' ', model.Notes)}".TrimEnd());
        foreach (var verdict in model.IsSynthetic ? model.Verdicts.Prepend(FittedModel.SyntheticNote) : model.Verdicts)
        {
            context.Warn(verdict);
        }

        return model.Predictor is StoragePredictor storage
            ? new StorageModel(storage, model.Step, model.Sheet.Width)
            : new RegressionModel((RegressionPredictor)model.Predictor, model.Step);
    }
}
