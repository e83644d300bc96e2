namespace IcsSim;

/// <summary>
/// A component that decides once for each step, by trial. Its outputs are held while the plant's loops converge, and it then judges the
/// outcome. To switch at the moment that a threshold is crossed, use a <see cref="Switch"/> instead.
/// </summary>
public abstract class Controller : Component
{
    /// <summary>Sets the outputs to try first, from the committed state. It must not read inputs.</summary>
    public abstract void Propose(Step step);

    /// <summary>
    /// Reads the inputs that its outputs led to. Returns false to accept them, or sets other outputs and returns true to have
    /// the step solved again. It must come to accept within a few dozen calls.
    /// </summary>
    public abstract bool Revise(Step step);

    /// <inheritdoc/>
    public sealed override void Evaluate(Step step)
    {
    }

    /// <inheritdoc/>
    public sealed override void Settle(Step step)
    {
    }
}
