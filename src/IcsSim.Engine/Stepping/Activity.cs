namespace IcsSim.Engine;

/// <summary>Calls the components of a run, names the one that throws, and counts the work.</summary>
internal sealed class Activity(Model model)
{
    /// <summary>The steps that stood.</summary>
    public long Steps { get; set; }

    /// <summary>The evaluations of a whole step, those that did not stand included.</summary>
    public long Trials { get; set; }

    /// <summary>The calls of components and expressions.</summary>
    public long Calls { get; private set; }

    public void Run(ReadOnlySpan<Operation> operations, Step step)
    {
        var (values, next) = (model.Values, 0);
        try
        {
            for (; next < operations.Length; next++)
            {
                operations[next].Run(step, values);
            }
        }
        catch (Exception exception) when (IsForeign(exception))
        {
            throw Failed(operations[next].Name, step, exception.Message, exception);
        }

        Calls += next;
    }

    /// <summary>For a call that is no <see cref="Operation"/>.</summary>
    public T Ask<T>(Part part, Step step, Func<Component, Step, T> call)
    {
        try
        {
            return call(part.Instance, step);
        }
        catch (Exception exception) when (IsForeign(exception))
        {
            throw Failed(part.Name, step, exception.Message, exception);
        }
    }

    public SimulationException Failed(string name, Step step, string reason, Exception? cause = null) =>
        StepFaults.Fault(model, step, $"'{name}' failed", reason, cause);

    private static bool IsForeign(Exception exception) =>
        exception is not (SimulationException or InputException or OperationCanceledException);
}
