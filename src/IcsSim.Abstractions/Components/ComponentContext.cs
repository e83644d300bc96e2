namespace IcsSim;

/// <summary>What the engine offers one component outside the step loop.</summary>
public abstract class ComponentContext
{
    internal ComponentContext()
    {
    }

    /// <summary>The component's name in the deck.</summary>
    public abstract string Name { get; }

    /// <summary>
    /// The run's calendar, span and step. Known from <see cref="Component.Start"/> on, since the weather sets the year's length.
    /// </summary>
    public abstract Clock Clock { get; }

    /// <summary>An error to throw, located where the deck gave a parameter.</summary>
    /// <param name="property">The C# property, by <c>nameof</c>; null for the component as a whole.</param>
    /// <param name="message">The cause and the remedy.</param>
    public abstract InputException Error(string? property, string message);

    /// <summary>Tells the user of something that may make the results wrong or the plant unsafe.</summary>
    public abstract void Warn(string message);

    /// <summary>Records where the inputs came from or how they were treated.</summary>
    public abstract void Note(string message);

    /// <summary>The full path of a file that the run reads.</summary>
    /// <param name="file">The name that the user gave.</param>
    /// <param name="bundledFolder">
    /// A folder of the installation, such as <c>weather</c>, whose files may be named without extension.
    /// </param>
    /// <exception cref="InputException">There is no such file.</exception>
    public abstract string FindFile(FileName file, string? bundledFolder = null);

    /// <summary>
    /// During <see cref="Component.Initialize"/>: adds an input, which the deck connects under the component's <c>inputs</c> key.
    /// </summary>
    /// <param name="name">Its name in the deck.</param>
    /// <param name="unit">What it measures.</param>
    /// <param name="fallback">The value, in SI units, when the deck leaves it out; null makes it required.</param>
    public abstract Input AddInput(string name, Unit unit, double? fallback = null);

    /// <summary>During <see cref="Component.Initialize"/>: adds an output.</summary>
    /// <param name="name">Its name in the deck.</param>
    /// <param name="unit">The unit in which it is shown.</param>
    /// <param name="ledger">Whether it is heat that crosses the plant's boundary.</param>
    public abstract Output AddOutput(string name, Unit unit, LedgerEntry ledger = LedgerEntry.None);

    /// <summary>During <see cref="Component.Initialize"/>: adds a passage, which circuits call <c>component.name</c>.</summary>
    public abstract Passage AddPassage(string name);

    /// <summary>During <see cref="Component.Initialize"/>: adds a named way into the component's junction.</summary>
    /// <param name="name">Circuits call it <c>component.name</c>.</param>
    /// <param name="setsFlow">The component sets its <see cref="Passage.Flow"/>, as a part of the junction's.</param>
    public abstract Passage AddInlet(string name, bool setsFlow);

    /// <summary>During <see cref="Component.Initialize"/>: adds a named way out of the component's junction.</summary>
    /// <param name="name">Circuits call it <c>component.name</c>.</param>
    /// <param name="setsFlow">The component sets its <see cref="Passage.Flow"/>, as a part of the junction's.</param>
    public abstract Passage AddOutlet(string name, bool setsFlow);

    /// <summary>During <see cref="Component.Initialize"/>: adds a switch.</summary>
    /// <param name="onAbove">It turns on when its value exceeds this.</param>
    /// <param name="offBelow">It turns off when its value falls below this, which is at most <paramref name="onAbove"/>.</param>
    /// <param name="resolution">How far from a threshold the value may be when it switches. The default suits kelvins.</param>
    public abstract Switch AddSwitch(double onAbove, double offBelow, double resolution = Switch.KelvinResolution);

    /// <summary>
    /// During <see cref="Component.Initialize"/>: says that this tap sets its flow in <see cref="Component.Evaluate"/>, not by time alone.
    /// </summary>
    public abstract void FlowDependsOnInputs(Passage tap);

    /// <summary>
    /// Says that this model has no energy balance. The ledger lists it as such, and takes what it gives to a stream on trust.
    /// </summary>
    public abstract void StayOutsideLedger();
}
