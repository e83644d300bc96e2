// The signatures, as release 0.1.0 had them, of all that ReleasedPlugin uses. Nothing here runs: the host supplies today's contract.
namespace IcsSim;

public enum LedgerEntry { None, Gain, Loss }

public enum PassageRole { Through, Pump, Tap, Drain, Mixer }

public interface ISharedCache
{
    T GetOrAdd<T>(object key, Func<T> create) where T : class;
}

public interface ICodeConsent
{
    bool Allows(string path);
}

public sealed class ComponentAttribute : Attribute
{
    public ComponentAttribute(string type, string help) { }
}

public abstract class SettingAttribute : Attribute
{
    public string? Default { get; set; }
    public double Min { get; set; }
    public double Above { get; set; }
}

public sealed class ParameterAttribute : SettingAttribute
{
    public ParameterAttribute(string unit, string help) { }
}

public sealed class InputAttribute : SettingAttribute
{
    public InputAttribute(string unit, string help) { }
}

public sealed class OutputAttribute : Attribute
{
    public OutputAttribute(string unit, string help) { }
    public LedgerEntry Ledger { get; set; }
}

public sealed class PassageAttribute : Attribute
{
    public PassageAttribute(PassageRole role = PassageRole.Through) { }
}

public abstract class Component
{
    public virtual double StoredEnergy => 0;
    public virtual void Start(ComponentContext context) { }
    public virtual void Evaluate(Step step) { }
    public virtual void Settle(Step step) { }
    public virtual void Commit(Step step) { }
}

public abstract class ComponentContext
{
    public abstract void Note(string message);
}

public sealed class Step
{
    public double Duration { get; }
}

public sealed class Input
{
    public double Value { get; }
}

public sealed class Output
{
    public double Value { get; set; }
}

public sealed class Passage
{
    public double CapacityRate { get; }
    public double InletTemperature { get; }
    public double OutletTemperature { get; set; }
    public bool IsSmooth { get; init; }
    public double InletCapacity { get; set; }
    public double ReturnShare { get; }
    public double InletTemperatureAt(double outletTemperature) => 0;
}

public static class MixedNode
{
    public static double MeanRise(double heatFlow, double conductance, double capacity, double duration) => 0;
}
