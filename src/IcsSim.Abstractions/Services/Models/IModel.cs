namespace IcsSim;

/// <summary>A fitted regression, GMDH polynomial, network or <see cref="IStorageModel"/>. It never changes, so runs share it.</summary>
public interface IModel
{
    /// <summary>The seconds between the rows that it was fitted on; null for a table without times.</summary>
    double? Step { get; }

    /// <summary>Whether it remembers earlier steps, and so holds only for <see cref="Step"/>.</summary>
    bool IsDynamic { get; }

    /// <summary>The logged columns that the caller must supply.</summary>
    IReadOnlyList<ModelColumn> Drivers { get; }

    /// <summary>The columns that have a range: drivers, and the derived, lagged and calendar columns that it works out itself.</summary>
    IReadOnlyList<ModelColumn> Inputs { get; }

    /// <summary>What it predicts.</summary>
    IReadOnlyList<ModelColumn> Outputs { get; }

    /// <summary>
    /// For each output, the column that it moves on by a step and feeds back, or null. That is the output itself if its lag is an input;
    /// for <c>capacity * (water - water.lag1)</c> it is <c>water</c>.
    /// </summary>
    IReadOnlyList<ModelColumn?> States { get; }

    /// <summary>The model as if an input or output had had this range in the fit. That changes how the column is scaled.</summary>
    /// <exception cref="NotSupportedException">It is an <see cref="IStorageModel"/>, which scales nothing.</exception>
    IModel WithRange(ModelColumn column, double min, double max);

    /// <summary>Begins one run through time.</summary>
    IModelRun Start();
}
