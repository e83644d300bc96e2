namespace IcsSim;

/// <summary>
/// A passage's heights, weight and friction. A closed loop without a pump flows where its weight and its friction balance, if two or more
/// of its passages have <see cref="Heights"/>. The engine asks for weight and friction after the component has been evaluated.
/// </summary>
public abstract class Duct
{
    /// <summary>Of its inlet and its outlet, in m above any common level. Null if its ends lie where its neighbours put them.</summary>
    public virtual (double Inlet, double Outlet)? Heights => null;

    /// <summary>
    /// Without <see cref="Heights"/>, in m: ducts in a row share the rise between their neighbours in proportion to this.
    /// </summary>
    public virtual double Length => 0;

    /// <summary>It keeps its loop from flowing backwards.</summary>
    public virtual bool IsOneWay => false;

    /// <summary>What the deck must add before it can stand in such a loop; null if nothing.</summary>
    public virtual string? Lacks => null;

    /// <summary>Whether it stands in such a loop. Known from <see cref="Component.Start"/> on.</summary>
    public bool IsInLoop { get; internal set; }

    /// <summary>The mean density over its height, in kg/m3.</summary>
    public abstract double Density();

    /// <summary>In Pa, at a flow above 0 in kg/s.</summary>
    public abstract double PressureDrop(double flow);
}
