namespace IcsSim.Engine;

/// <summary>Two values compared: 1 or 0, and undefined if either is.</summary>
internal sealed class Comparison : Formula
{
    private readonly Formula left, right;

    public Comparison(string symbol, Formula left, Formula right, bool ofTemperatures)
        : base(left, right) =>
        (Symbol, this.left, this.right, OfTemperatures, Course) = (symbol, left, right, ofTemperatures, Course.Jumps);

    public string Symbol { get; }

    /// <summary>The two are temperatures, or differences of them.</summary>
    public bool OfTemperatures { get; }

    /// <summary>Whether it holds where <see cref="Excess(double[])"/> is 0.</summary>
    public bool HoldsAtZero => Symbol is "<=" or ">=";

    /// <summary>The slot of a switch that stands for it within a step; null if it is simply evaluated.</summary>
    public int? HeldAt { get; set; }

    /// <summary>
    /// A side that is a switch's output. It is 1 for its share of the time and else 0, so the comparison gives a share too.
    /// </summary>
    public Formula? Share { get; set; }

    public override IEnumerable<Signal> Reads(SignalTable signals) => HeldAt is { } slot ? [signals[slot]] : base.Reads(signals);

    /// <summary>Positive where it holds and negative where it does not.</summary>
    public double Excess(double[] values) => Excess(left.Evaluate(values), right.Evaluate(values));

    /// <summary>The larger of the two, without sign.</summary>
    public double Size(double[] values) => Math.Max(Math.Abs(left.Evaluate(values)), Math.Abs(right.Evaluate(values)));

    public override double Evaluate(double[] values) => HeldAt is { } slot ? values[slot] : EvaluateUnheld(values);

    public override double EvaluateUnheld(double[] values)
    {
        var (a, b) = (left.Evaluate(values), right.Evaluate(values));
        return Share == left ? double.Lerp(Holds(0, b), Holds(1, b), a)
            : Share == right ? double.Lerp(Holds(a, 0), Holds(a, 1), b)
            : Holds(a, b);
    }

    private double Holds(double a, double b) => Excess(a, b) switch
    {
        double.NaN => double.NaN,
        > 0 => 1,
        0 when HoldsAtZero => 1,
        _ => 0,
    };

    private double Excess(double a, double b) => double.IsNaN(a) || double.IsNaN(b) ? double.NaN : Symbol[0] switch
    {
        '=' => a == b ? 1 : -1,
        '!' => a != b ? 1 : -1,
        _ when a == b => 0,
        '>' => a - b,
        _ => b - a,
    };
}

/// <summary>A formula that takes its arguments as true or false.</summary>
internal abstract class Logical(params Formula[] arguments) : Formula(arguments)
{
    /// <summary>The arguments that it takes so.</summary>
    public virtual IEnumerable<Formula> Conditions => Arguments;

    /// <summary>A condition between 0 and 1 holds for that share of the time. Otherwise all but 0 is true.</summary>
    public bool TakesShares { get; set; }

    protected double Truth(double value) => double.IsNaN(value) || (TakesShares && value is > 0 and < 1) ? value : value != 0 ? 1 : 0;
}

/// <summary>'and', 'or' or 'not'.</summary>
internal sealed class Connective(Func<double, double, double> function, Formula left, Formula right) : Logical(left, right)
{
    private readonly Formula left = left, right = right;

    public override double Evaluate(double[] values) => function(Truth(left.Evaluate(values)), Truth(right.Evaluate(values)));

    public override double EvaluateUnheld(double[] values) =>
        function(Truth(left.EvaluateUnheld(values)), Truth(right.EvaluateUnheld(values)));
}

/// <summary>if(). Only the chosen branch is evaluated, so that if(flow > 0, heat / flow, 0) is safe.</summary>
internal sealed class Choice(Formula condition, Formula whenTrue, Formula whenFalse) : Logical(condition, whenTrue, whenFalse)
{
    private readonly Formula condition = condition, whenTrue = whenTrue, whenFalse = whenFalse;

    public override IEnumerable<Formula> Conditions => [condition];

    public static Formula Of(Formula condition, Formula whenTrue, Formula whenFalse) =>
        condition is Constant { Value: not double.NaN } known
            ? known.Value != 0 ? whenTrue : whenFalse
            : new Choice(condition, whenTrue, whenFalse);

    // A switch that is about to be thrown may still point at a branch that has no value any more.
    public override double Evaluate(double[] values) =>
        Choose(condition.Evaluate(values), values) is var value && double.IsFinite(value) ? value : EvaluateUnheld(values);

    public override double EvaluateUnheld(double[] values) => Choose(condition.EvaluateUnheld(values), values);

    private double Choose(double holds, double[] values) => Truth(holds) switch
    {
        0 => whenFalse.Evaluate(values),
        1 => whenTrue.Evaluate(values),
        var share => (share * whenTrue.Evaluate(values)) + ((1 - share) * whenFalse.Evaluate(values)),
    };
}
