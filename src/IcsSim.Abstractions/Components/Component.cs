namespace IcsSim;

/// <summary>A part of a plant. A subclass declares its parameters and ports with attributes and overrides what it needs.</summary>
/// <remarks>
/// <para>
/// Each run has its own instance, used by one thread. The engine constructs it (constructor arguments are services), sets its
/// parameters, and calls <see cref="Initialize"/>, then <see cref="Start"/>. For every step it calls <see cref="Advance"/> if due,
/// <see cref="Evaluate"/>, <see cref="Settle"/> and <see cref="Sense"/> once or more, and <see cref="Commit"/> once.
/// <see cref="Finish"/> comes last.
/// Components that this one refers to are always called before it. One that is <see cref="IDisposable"/> is disposed however the run ends.
/// </para>
/// <para>
/// A step is at most the deck's step. It ends early at any time that <see cref="Advance"/> returned or that <see cref="Step.Limit"/>
/// demands, and where a <see cref="Switch"/> is thrown. An <see cref="InputException"/> means bad input; any other exception fails the
/// run, and the engine names the component and the time.
/// </para>
/// </remarks>
public abstract class Component
{
    /// <summary>The heat held in the committed state, in J from any fixed zero. The ledger reads it.</summary>
    public virtual double StoredEnergy => 0;

    /// <summary>Checks the parameters together, reads files and adds ports that depend on them. No port can be read yet.</summary>
    public virtual void Initialize(ComponentContext context)
    {
    }

    /// <summary>Sets the initial state. The clock, the circuits' fluids and constant inputs are now known.</summary>
    public virtual void Start(ComponentContext context)
    {
    }

    /// <summary>
    /// Sets whatever depends on time alone, such as weather or a schedule, and returns the later time until which it holds.
    /// Called at the start of the run and then exactly at each time that it returned. It must not read inputs.
    /// </summary>
    /// <param name="time">Seconds on the <see cref="Clock"/>.</param>
    public virtual double Advance(double time) => double.PositiveInfinity;

    /// <summary>
    /// Sets outputs and outlets to their means over the step, from the committed state and the inputs. It may be repeated with
    /// other inputs or a shorter step, so it must leave the committed state alone.
    /// </summary>
    public virtual void Evaluate(Step step)
    {
    }

    /// <summary>
    /// For stores of heat: after <see cref="Evaluate"/>, works out the state at the step's end from the inlets as they now stand
    /// and the outlets that it last set, and sets the outputs marked <see cref="OutputAttribute.Settled"/>. Because such a
    /// component conserves energy whatever is left of a loop's error, loops through it need fewer iterations.
    /// It may be repeated, and must leave the committed state alone.
    /// </summary>
    public virtual void Settle(Step step)
    {
    }

    /// <summary>Once the whole plant has been evaluated: sets the <see cref="Switch.Value"/> of its switches, and nothing else.</summary>
    public virtual void Sense()
    {
    }

    /// <summary>Accepts the last evaluation: the state at the step's end becomes the committed state.</summary>
    public virtual void Commit(Step step)
    {
    }

    /// <summary>Reports what the user should know about the whole run.</summary>
    public virtual void Finish(ComponentContext context)
    {
    }
}
