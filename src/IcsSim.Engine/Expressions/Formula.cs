namespace IcsSim.Engine;

/// <summary>How a formula follows its arguments.</summary>
internal enum Course
{
    /// <summary>In a straight line, as a sum does.</summary>
    Straight,

    /// <summary>In any other continuous way.</summary>
    Bends,

    /// <summary>It is constant but for jumps, as floor() is.</summary>
    Jumps,
}

/// <summary>An expression whose names and units are resolved: it reads numbers by index, and allocates nothing.</summary>
internal abstract class Formula(params Formula[] arguments)
{
    public IReadOnlyList<Formula> Arguments => arguments;

    /// <summary>It and all that it is made of, each after its own arguments.</summary>
    public IEnumerable<Formula> Nodes => arguments.SelectMany(argument => argument.Nodes).Append(this);

    public Course Course { get; private protected init; }

    public abstract double Evaluate(double[] values);

    /// <summary>The signals on which its value depends within a step.</summary>
    public virtual IEnumerable<Signal> Reads(SignalTable signals) => arguments.SelectMany(argument => argument.Reads(signals));

    /// <summary>For a condition: its value if no switch held any of its comparisons.</summary>
    public virtual double EvaluateUnheld(double[] values) => Evaluate(values);

    public static Formula Of(Func<double, double> function, Formula argument, Course course = Course.Bends) =>
        Fold(new Unary(function, argument) { Course = course });

    public static Formula Of(Func<double, double, double> function, Formula left, Formula right, Course course = Course.Bends) =>
        Fold(new Binary(function, left, right) { Course = course });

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
