namespace IcsSim;

/// <summary>A value that a model reads or predicts. Values are passed in SI units.</summary>
/// <param name="Name">As the model file writes it: <c>water</c>, <c>water.lag1</c>.</param>
/// <param name="Unit">The unit in which it is shown.</param>
public sealed record ModelColumn(string Name, Unit Unit);
