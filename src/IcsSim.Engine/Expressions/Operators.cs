namespace IcsSim.Engine;

/// <summary>The operators of expressions, with their rules for units. A broken rule is a <see cref="FormatException"/>.</summary>
internal static class Operators
{
    public static Term Apply(string symbol, Term left, Term right)
    {
        if (symbol is "==" or "!=" && left.Words is YamlScalar a && right.Words is YamlScalar b)
        {
            if ((left.Choices, right.Choices) is ([_, ..], []) or ([], [_, ..]))
            {
                CheckChoice(left.Choices.Count > 0 ? b.Text : a.Text, [.. left.Choices, .. right.Choices]);
            }

            var same = a.Text == b.Text || (Literal.Flag(a.Text) is { } flag && flag == Literal.Flag(b.Text));
            return new Term(new Formula.Constant(same == (symbol == "==") ? 1 : 0));
        }

        (left, right) = (Number(left), Number(right));
        return symbol switch
        {
            "+" => Sum(left, right, 1, (x, y) => x + y),
            "-" => Sum(left, right, -1, (x, y) => x - y),
            "*" => Product(left, right),
            "/" => Quotient(left, right),
            "^" => Power(left, right),
            "and" => Connect(Math.Min, left, right, "'and'"),
            "or" => Connect(Math.Max, left, right, "'or'"),
            _ => new Term(Formula.Fold(
                new Comparison(symbol, left.Formula, right.Formula, Common(left, right, "compare").Dimension == Dimension.Kelvins))),
        };
    }

    public static Term Negate(Term term) =>
        (term = Number(term)) with { Formula = Formula.Of(x => -x, term.Formula, Course.Straight), Temperatures = -term.Temperatures };

    public static Term Not(Term term) => Connect((x, _) => 1 - x, term, new Term(new Formula.Constant(0)), "'not'");

    public static Term Power(Term left, Term right)
    {
        Plain(right, "An exponent");
        var dimension = NoTemperature(left).Dimension == Dimension.None ? Dimension.None
            : right.Constant is { } exponent ? left.Dimension.Power(exponent)
            : null;
        return new Term(
            Formula.Of(Math.Pow, left.Formula, right.Formula),
            dimension ?? throw new FormatException(
                $"This power of {left.Measures} has no unit. Divide by a unit first, as in (x / 1 {left.Dimension.Symbol})^0.8."));
    }

    /// <summary>The one of two terms that says what both measure.</summary>
    public static Term Common(Term left, Term right, string action)
    {
        (left, right) = (Number(left), Number(right));
        if (left.IsPlainZero && right.HoldsNoTemperature)
        {
            return right;
        }

        return (right.IsPlainZero && left.HoldsNoTemperature)
            || (left.Dimension == right.Dimension && Math.Abs(left.Temperatures - right.Temperatures) < 1e-9)
            ? left
            : throw Mismatch(left, right, action);
    }

    public static Term Number(Term term) => term.Words switch
    {
        null => term,
        YamlScalar { Text: var text } when Literal.Flag(text) is { } flag => new Term(new Formula.Constant(flag ? 1 : 0)),
        var words => Term.Of(Literal.Parse(words, "An expression needs a number here")),
    };

    public static Term Plain(Term term, string user) =>
        (term = Number(term)).Dimension == Dimension.None
            ? term
            : throw new FormatException($"{user} needs a plain number, but this is {term.Measures}.");

    public static Term NoTemperature(Term term) => (term = Number(term)).HoldsNoTemperature
        ? term
        : throw new FormatException(
            "The result would depend on the temperature scale. Use a difference, as in (T - 20 degC), or kelvin(T).");

    private static void CheckChoice(string word, List<string> choices)
    {
        if (!choices.Contains(word) && Literal.Flag(word) is null)
        {
            throw new FormatException($"The parameter can never be '{word}'. {Suggestion.For(word, choices)}");
        }
    }

    private static Term Connect(Func<double, double, double> function, Term left, Term right, string user) =>
        new(Formula.Fold(new Connective(function, Plain(left, user).Formula, Plain(right, user).Formula)));

    private static FormatException Mismatch(Term left, Term right, string action) =>
        new($"Cannot {action} {left.Measures} and {right.Measures}.{left.TemperatureHint(right.Dimension)}"
            + (right is { Constant: { } bare, Dimension: var none } && none == Dimension.None
                ? $" Give {bare} a unit, such as {left.CustomaryUnit}."
                : ""));

    private static Term Sum(Term left, Term right, int sign, Func<double, double, double> function) =>
        left.Dimension == right.Dimension || left.IsPlainZero || right.IsPlainZero
            ? new Term(
                Formula.Of(function, left.Formula, right.Formula, Course.Straight),
                left.IsPlainZero ? right.Dimension : left.Dimension,
                left.Temperatures + (sign * right.Temperatures))
            : throw Mismatch(left, right, sign > 0 ? "add" : "subtract");

    private static Term Product(Term left, Term right) => new(
        Formula.Of(
            (x, y) => x * y, left.Formula, right.Formula, (left.Constant ?? right.Constant) is null ? Course.Bends : Course.Straight),
        left.Dimension * right.Dimension,
        Scaled(left, right, factor => factor) + Scaled(right, left, factor => factor));

    private static Term Quotient(Term left, Term right) => new(
        Formula.Of((x, y) => x / y, left.Formula, NoTemperature(right).Formula, right.Constant is null ? Course.Bends : Course.Straight),
        left.Dimension / right.Dimension,
        Scaled(left, right, factor => 1 / factor));

    // A temperature may be weighted by a constant, on its way into a mean.
    private static double Scaled(Term term, Term by, Func<double, double> weight) =>
        !term.HoldsNoTemperature && by.Dimension == Dimension.None && by.Constant is { } factor
            ? term.Temperatures * weight(factor)
            : NoTemperature(term).Temperatures;
}
