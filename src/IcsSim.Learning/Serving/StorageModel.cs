using IcsSim.Learning.Storage;

namespace IcsSim.Learning.Serving;

/// <summary>An LR storage model, as a component sees it.</summary>
/// <param name="predictor">Its law and its columns.</param>
/// <param name="step">That of its fit, in seconds.</param>
/// <param name="width">Of a row of its worksheet.</param>
internal sealed class StorageModel(StoragePredictor predictor, double? step, int width) : IStorageModel
{
    public double? Step => step;

    public bool IsDynamic => true;

    public IReadOnlyList<ModelColumn> Drivers =>
        Roles.Load is null ? [Roles.Inlet.Column, Roles.Pump.Column] : [Roles.Inlet.Column, Roles.Pump.Column, Roles.Load.Column];

    public IReadOnlyList<ModelColumn> Inputs => Array.ConvertAll(Roles.Continuous, input => input.Column);

    public IReadOnlyList<ModelColumn> Outputs { get; } = [predictor.Roles.Temperature.Column];

    public IReadOnlyList<ModelColumn?> States => Outputs;

    private StorageRoles Roles => predictor.Roles;

    public IModel WithRange(ModelColumn column, double min, double max) =>
        throw new NotSupportedException("An LR storage model scales none of its columns.");

    public IStorageModel WithSolarNoon(TimeSpan time) => new StorageModel(
        predictor with { Roles = Roles with { Timing = Roles.Timing with { SolarNoon = time.TotalSeconds } } }, step, width);

    public IModelRun Start() => new StorageRun(predictor, step!.Value, width);
}
