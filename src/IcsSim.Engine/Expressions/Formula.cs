namespace IcsSim.Engine;

/// <summary>An expression whose names and units are resolved: it reads numbers by index, and allocates nothing.</summary>
internal abstract class Formula(params Formula[] arguments)
{
    public IReadOnlyList<Formula> Arguments => arguments;

    /// <summary>It and all that it is made of, each after its own arguments.</summary>
    public IEnumerable<Formula> Nodes => arguments.SelectMany(argument => argument.Nodes).Append(this);

    /// <summary>Its value is constant but for jumps, as that of floor() is.</summary>
    public bool Jumps { get; private protected init; }

    public abstract double Evaluate(double[] values);

    /// <summary>The signals on which its value depends within a step.</summary>
    public virtual IEnumerable<Signal> Reads(SignalTable signals) => arguments.SelectMany(argument => argument.Reads(signals));

    /// <summary>For a condition: its value if no switch held any of its comparisons.</summary>
    public virtual double EvaluateUnheld(double[] values) => Evaluate(values);

    public static Formula Of(Func<double, double> function, Formula argument, bool jumps = false) =>
        Fold(new Unary(function, argument) { Jumps = jumps });

    public static Formula Of(Func<double, double, double> function, Formula left, Formula right) => Fold(new Binary(function, left, right));

    /// <summary>The formula, or its value if that is known already.</summary>
    public static Formula Fold(Formula formula) =>
        formula.Arguments.All(argument => argument is Constant) ? new Constant(formula.Evaluate([])) : formula;

    internal sealed class Constant(double value) : Formula
    {
        public double Value { get; } = value;

        public override double Evaluate(double[] values) => Value;
    }

    internal sealed class Read(int slot) : Formula
    {
        public int Slot { get; } = slot;

        public override IEnumerable<Signal> Reads(SignalTable signals) => [signals[Slot]];

        public override double Evaluate(double[] values) => values[Slot];
    }

    private sealed class Unary(Func<double, double> function, Formula argument) : Formula(argument)
    {
        private readonly Formula argument = argument;

        public override double Evaluate(double[] values) => function(argument.Evaluate(values));
    }

    private sealed class Binary(Func<double, double, double> function, Formula left, Formula right) : Formula(left, right)
    {
        private readonly Formula left = left, right = right;

        public override double Evaluate(double[] values) => function(left.Evaluate(values), right.Evaluate(values));
    }
}
