using System.Globalization;

namespace IcsSim.Engine;

/// <summary>Reads an expression by recursive descent, resolving names and checking units as it goes.</summary>
internal sealed class ExpressionParser
{
    public const int MaxDepth = 64;
    public const int MaxLength = 10_000;

    // From the loosest binding to the tightest; within a level, longer symbols first.
    private static readonly string[][] Levels = [["or"], ["and"], ["<=", ">=", "==", "!=", "<", ">"], ["+", "-"], ["*", "/"]];
    private const int Comparisons = 2;

    private readonly YamlScalar source;
    private readonly string text;
    private IScope scope;
    private int position;
    private int blamed;
    private int depth;

    private ExpressionParser(YamlScalar source, IScope scope)
    {
        this.source = source;
        this.scope = scope;
        text = Typography.PlainMinus(source.Text);
        position = text.StartsWith('=') ? 1 : 0;
    }

    /// <summary>Compiles the scalar's text, with or without its leading '='.</summary>
    public static Term Parse(YamlScalar source, IScope scope)
    {
        var parser = new ExpressionParser(source, scope);
        try
        {
            return parser.ReadWhole();
        }
        catch (FormatException exception)
        {
            throw new InputException(parser.Place(), exception.Message);
        }
    }

    private SourceLocation Place() => source.Location.Line == 0 || text.Contains('\n')
        ? source.Location
        : source.Location with { Column = source.Location.Column + blamed + (source.IsQuoted ? 1 : 0) };

    private Term ReadWhole()
    {
        if (text.Length > MaxLength)
        {
            throw new FormatException($"The expression is longer than the limit of {MaxLength} characters.");
        }

        var term = ReadLevel(0);
        return Peek() == '\0' && position == text.Length ? term : throw Unexpected("an operator or the end of the expression");
    }

    private Term ReadLevel(int level)
    {
        if (level == Levels.Length)
        {
            return ReadSigned();
        }

        if (level == Comparisons && Take("not"))
        {
            return Operators.Not(Nested(() => ReadLevel(level)));
        }

        var left = ReadLevel(level + 1);
        for (var count = 0; TakeOperator(level) is { } symbol; count++)
        {
            var at = blamed = position - symbol.Length;
            if (level == Comparisons && count > 0)
            {
                throw new FormatException("Comparisons cannot be chained. Write 'a < b and b < c'.");
            }

            var right = ReadLevel(level + 1);
            blamed = at;
            left = Operators.Apply(symbol, left, right);
        }

        return left;
    }

    private string? TakeOperator(int level)
    {
        foreach (var symbol in Levels[level])
        {
            if (Take(symbol))
            {
                return symbol;
            }
        }

        return null;
    }

    private Term ReadSigned()
    {
        if (Take("+"))
        {
            return Nested(ReadSigned);
        }

        if (Take("-"))
        {
            // The sign belongs to a temperature's number: -4 degF is not the negative of 4 degF.
            var start = position;
            if (StartsNumber() && ReadQuantity() is { Unit.IsTemperature: true } temperature)
            {
                return Term.Of(temperature with { Value = -temperature.Value });
            }

            position = start;
            return Operators.Negate(Nested(ReadSigned));
        }

        var term = ReadOperand();
        if (!Take("^"))
        {
            return term;
        }

        var at = position - 1;
        var exponent = Nested(ReadSigned);
        blamed = at;
        return Operators.Apply("^", term, exponent);
    }

    private Term ReadOperand()
    {
        var next = Peek();
        var start = blamed = position;
        if (StartsNumber())
        {
            return Term.Of(ReadQuantity());
        }

        if (Take("("))
        {
            var inner = Nested(() => ReadLevel(0));
            return Take(")") ? inner : throw Unexpected("')'");
        }

        if (next is '"' or '\'' || Typography.IsCurlyQuote(next))
        {
            var end = start + 1;
            while (end < text.Length && (Typography.IsCurlyQuote(next) ? !Typography.IsCurlyQuote(text[end]) : text[end] != next))
            {
                end++;
            }

            position = end < text.Length ? end + 1 : throw new FormatException("This quote is never closed.");
            return Term.Of(new YamlScalar(source.Text[(start + 1)..end], source.Location));
        }

        if (!Naming.IsNameStart(next))
        {
            throw Unexpected("a number, a name or '('");
        }

        while (position < text.Length && (Naming.IsNamePart(text[position]) || text[position] == '.'))
        {
            position++;
        }

        var name = text[start..position];
        return Take("(") ? ReadCall(name, start) : name switch
        {
            "pi" => new Term(new Formula.Constant(Math.PI)),
            "true" or "false" => new Term(new Formula.Constant(name == "true" ? 1 : 0)),
            _ => scope.Resolve(name),
        };
    }

    private Term ReadCall(string name, int start)
    {
        var outer = scope;
        List<Term> ReadArguments(IScope inner)
        {
            scope = inner;
            var (arguments, ends) = (new List<Term>(), new List<int>());
            do
            {
                arguments.Add(Nested(() => ReadLevel(0)));
                ends.Add(position);
            }
            while (Take(","));
            (scope, blamed) = Take(")") ? (outer, start) : throw Unexpected("',' or ')'");
            CheckCommas(ends[..^1]);
            return arguments;
        }

        if (Functions.Aggregates.Contains(name) && (name is not ("min" or "max") || HasOneArgument()))
        {
            return scope.Aggregate(name, ReadArguments);
        }

        Functions.CheckName(name);
        return Functions.Apply(name, ReadArguments(scope));
    }

    // max(0,5, x) would pass as three arguments. The space after its other comma shows that the first is a decimal one.
    private void CheckCommas(List<int> commas)
    {
        bool IsBetweenDigits(int at) => char.IsAsciiDigit(text[at - 1]) && char.IsAsciiDigit(text[at + 1]);
        if (commas.Exists(IsBetweenDigits) && commas.Exists(at => text[at + 1] == ' '))
        {
            blamed = commas.Find(IsBetweenDigits);
            throw new FormatException(
                "This comma is ambiguous. Write decimals with a point; between two arguments, put a space after the comma.");
        }
    }

    private bool HasOneArgument()
    {
        for (int at = position, open = 1; at < text.Length && open > 0; at++)
        {
            open += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
            if (open == 1 && text[at] == ',')
            {
                return false;
            }
        }

        return true;
    }

    private Quantity ReadQuantity()
    {
        var end = Quantity.NumberLength(text, position);
        if (!double.TryParse(text.AsSpan(position..end), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            || !double.IsFinite(value))
        {
            throw new FormatException($"'{text[position..end]}' is not a number.");
        }

        position = end;
        Peek();
        blamed = position;
        var unit = UnitAfterNumber.Read(text, position, scope);
        position += unit.Symbol.Length;
        if (unit != Unit.None && Peek() == '^')
        {
            blamed = position;
            throw new FormatException(
                "This power could be of the unit or of the whole value. Write a unit's as in 4 m^2 or 0.2 K^-1, or else (4 m)^2.");
        }

        return new Quantity(value, unit);
    }

    private Term Nested(Func<Term> read)
    {
        if (++depth > MaxDepth)
        {
            throw new FormatException($"The expression is nested deeper than the limit of {MaxDepth}.");
        }

        var term = read();
        depth--;
        return term;
    }

    private bool StartsNumber() => Peek() is (>= '0' and <= '9') or '.';

    private char Peek()
    {
        while (position < text.Length && char.IsWhiteSpace(text[position]))
        {
            position++;
        }

        return position < text.Length ? text[position] : '\0';
    }

    private bool Take(string symbol)
    {
        var found = Peek() == symbol[0] && text.AsSpan(position).StartsWith(symbol)
            && !(char.IsLetter(symbol[0]) && position + symbol.Length < text.Length && Naming.IsNamePart(text[position + symbol.Length]));
        position += found ? symbol.Length : 0;
        return found;
    }

    private FormatException Unexpected(string expected)
    {
        var hint = Peek() switch
        {
            '=' => " To compare, write '=='.",
            ',' => " Write decimals with a point.",
            '&' or '|' or '!' => " The logical operators are and, or and not.",
            _ => "",
        };
        blamed = position;
        return new FormatException(
            $"Expected {expected}, but {(position < text.Length ? $"found '{text[position]}'" : "the expression ends")}.{hint}");
    }
}
