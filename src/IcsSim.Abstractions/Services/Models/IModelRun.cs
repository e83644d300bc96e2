namespace IcsSim;

/// <summary>Steps a model through time on its own predictions: prime it, then predict and accept each step. No step allocates.</summary>
public interface IModelRun
{
    /// <summary>The last prediction, in the order of <see cref="IModel.Outputs"/>.</summary>
    ReadOnlySpan<double> Outputs { get; }

    /// <summary>Whether an input of the last prediction lay outside the ranges of the fit.</summary>
    bool IsExtrapolating { get; }

    /// <summary>The value of one of <see cref="IModel.States"/> at the end of the predicted step.</summary>
    double this[ModelColumn state] { get; }

    /// <summary>Begins as if the drivers and the states had always been as they are.</summary>
    /// <param name="drivers">In the order of <see cref="IModel.Drivers"/>.</param>
    /// <param name="states">In the order of <see cref="IModel.States"/>; ignored for an output without one.</param>
    /// <param name="time">The middle of the step.</param>
    void Prime(ReadOnlySpan<double> drivers, ReadOnlySpan<double> states, DateTime time);

    /// <summary>Replaces the value that a state or a driver had in the last step, as when a draw has cooled the water.</summary>
    void Correct(ModelColumn column, double value);

    /// <summary>Predicts the step after the last accepted one. It may be repeated, so it suits <see cref="Component.Evaluate"/>.</summary>
    /// <param name="drivers">Their means over the step, in the order of <see cref="IModel.Drivers"/>.</param>
    /// <param name="time">The middle of the step.</param>
    void Predict(ReadOnlySpan<double> drivers, DateTime time);

    /// <summary>Takes the last prediction as what happened; for <see cref="Component.Commit"/>.</summary>
    void Accept();

    /// <summary>Tells the user how many accepted steps were extrapolated; for <see cref="Component.Finish"/>.</summary>
    void Report(ComponentContext context);
}
