namespace IcsSim.Engine;

/// <summary>An expression whose names and units are resolved: it reads numbers by index, and allocates nothing.</summary>
internal abstract class Formula
{
    public abstract double Evaluate(double[] values);

    public static Formula Of(Func<double, double> function, Formula argument) =>
        argument is Constant constant ? new Constant(function(constant.Value)) : new Unary(function, argument);

    public static Formula Of(Func<double, double, double> function, Formula left, Formula right) =>
        left is Constant a && right is Constant b ? new Constant(function(a.Value, b.Value))
        : left is Read read && right is Constant known ? new Against(function, read.Slot, known.Value)
        : new Binary(function, left, right);

    public static Formula Choose(Formula condition, Formula whenTrue, Formula whenFalse) =>
        condition is Constant { Value: not double.NaN } known
            ? known.Value != 0 ? whenTrue : whenFalse
            : new Choice(condition, whenTrue, whenFalse);

    internal sealed class Constant(double value) : Formula
    {
        public double Value { get; } = value;

        public override double Evaluate(double[] values) => Value;
    }

    internal sealed class Read(int slot) : Formula
    {
        public int Slot { get; } = slot;

        public override double Evaluate(double[] values) => values[Slot];
    }

    private sealed class Unary(Func<double, double> function, Formula argument) : Formula
    {
        public override double Evaluate(double[] values) => function(argument.Evaluate(values));
    }

    private sealed class Binary(Func<double, double, double> function, Formula left, Formula right) : Formula
    {
        public override double Evaluate(double[] values) => function(left.Evaluate(values), right.Evaluate(values));
    }

    // A signal compared with a limit or scaled by a factor: most of what decks ask for at every step.
    private sealed class Against(Func<double, double, double> function, int slot, double constant) : Formula
    {
        public override double Evaluate(double[] values) => function(values[slot], constant);
    }

    // Only the chosen branch is evaluated, so that if(flow > 0, heat / flow, 0) is safe. An undefined condition stays undefined.
    private sealed class Choice(Formula condition, Formula whenTrue, Formula whenFalse) : Formula
    {
        public override double Evaluate(double[] values) => condition.Evaluate(values) switch
        {
            double.NaN => double.NaN,
            0 => whenFalse.Evaluate(values),
            _ => whenTrue.Evaluate(values),
        };
    }
}
