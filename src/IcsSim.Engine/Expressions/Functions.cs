namespace IcsSim.Engine;

/// <summary>The functions of expressions, with their rules for units.</summary>
internal static class Functions
{
    public static readonly string[] Aggregates = ["total", "mean", "min", "max", "final"];

    private static readonly Dictionary<string, (int Least, int Most, Func<IReadOnlyList<Term>, Term> Compile)> All = new()
    {
        ["if"] = (3, 3, If),
        ["min"] = (2, int.MaxValue, terms => terms.Aggregate((a, b) => Either(Math.Min, a, b))),
        ["max"] = (2, int.MaxValue, terms => terms.Aggregate((a, b) => Either(Math.Max, a, b))),
        ["clamp"] = (3, 3, terms => Either(Math.Min, Either(Math.Max, terms[0], terms[1]), terms[2])),
        ["mod"] = (2, 2, terms => Remainder(Operators.NoTemperature(terms[0]), Operators.Number(terms[1]))),
        ["abs"] = (1, 1, terms => Magnitude(Operators.NoTemperature(terms[0]))),
        ["sqrt"] = (1, 1, terms => Operators.Power(Operators.Number(terms[0]), new Term(new Formula.Constant(0.5)))),
        ["kelvin"] = (1, 1, terms => terms[0].IsTemperature
            ? new Term(Formula.Of(x => x + 273.15, terms[0].Formula), Dimension.Kelvins)
            : throw new FormatException($"kelvin() needs a temperature, but this is {terms[0].Measures}.")),
        ["exp"] = OfNumber(Math.Exp),
        ["ln"] = OfNumber(Math.Log),
        ["log10"] = OfNumber(Math.Log10),
        ["floor"] = OfNumber(Math.Floor, course: Course.Jumps),
        ["ceil"] = OfNumber(Math.Ceiling, course: Course.Jumps),
        ["round"] = OfNumber(x => Math.Round(x, MidpointRounding.AwayFromZero), course: Course.Jumps),
        ["sin"] = OfAngle(Math.Sin),
        ["cos"] = OfAngle(Math.Cos),
        ["tan"] = OfAngle(Math.Tan),
        ["asin"] = OfNumber(Math.Asin, Dimension.Radians),
        ["acos"] = OfNumber(Math.Acos, Dimension.Radians),
        ["atan"] = OfNumber(Math.Atan, Dimension.Radians),
    };

    public static void CheckName(string name)
    {
        if (!All.ContainsKey(name))
        {
            throw new FormatException($"Unknown function '{name}'. {Suggestion.For(name, All.Keys.Concat(Aggregates))}");
        }
    }

    public static Term Apply(string name, IReadOnlyList<Term> arguments)
    {
        var (least, most, compile) = All[name];
        return arguments.Count >= least && arguments.Count <= most
            ? compile(arguments)
            : throw new FormatException($"{name}() takes {least}{(most > least ? " or more" : "")} arguments, but has {arguments.Count}.");
    }

    private static (int, int, Func<IReadOnlyList<Term>, Term>) OfNumber(
        Func<double, double> function, Dimension result = default, Course course = Course.Bends) =>
        (1, 1, terms => new Term(Formula.Of(function, Operators.Plain(terms[0], "This function").Formula, course), result));

    private static (int, int, Func<IReadOnlyList<Term>, Term>) OfAngle(Func<double, double> function) =>
        (1, 1, terms => Operators.Number(terms[0]) is var angle && angle.Dimension == Dimension.Radians
            ? new Term(Formula.Of(function, angle.Formula))
            : throw new FormatException($"This function needs an angle, in deg or rad, but this is {angle.Measures}."));

    private static Term Magnitude(Term term) => term with { Formula = Formula.Of(Math.Abs, term.Formula) };

    private static Term Remainder(Term a, Term b)
    {
        var course = b.Constant is null ? Course.Bends : Course.Straight;
        var whole = Formula.Of(Math.Floor, Formula.Of((x, y) => x / y, a.Formula, b.Formula, course), Course.Jumps);
        var multiple = Formula.Of((y, n) => y * n, b.Formula, whole, course);
        return Operators.Common(a, b, "compare") with { Formula = Formula.Of((x, y) => x - y, a.Formula, multiple, Course.Straight) };
    }

    private static Term Either(Func<double, double, double> function, Term a, Term b) =>
        Operators.Common(a, b, "compare") with { Formula = Formula.Of(function, Operators.Number(a).Formula, Operators.Number(b).Formula) };

    private static Term If(IReadOnlyList<Term> terms)
    {
        var condition = Operators.Plain(terms[0], "The condition of if()");
        if (terms[1].Words is not null && terms[2].Words is not null && condition.Constant is { } known)
        {
            return known != 0 ? terms[1] : terms[2];
        }

        return Operators.Common(terms[1], terms[2], "choose between") with
        {
            Formula = Choice.Of(condition.Formula, Operators.Number(terms[1]).Formula, Operators.Number(terms[2]).Formula),
        };
    }
}
