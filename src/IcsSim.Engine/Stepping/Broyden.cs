namespace IcsSim.Engine;

/// <summary>
/// The secant method for several unknowns (C. G. Broyden, "A class of methods for solving nonlinear simultaneous equations", 1965).
/// Each guess moves by H r, with r the residuals. H starts as the identity, which is plain substitution, and learns from every sweep.
/// </summary>
internal sealed class Broyden
{
    // In K. Slopes that would move a temperature further were learned from rounding, and may lead to a root that no plant has.
    private const double LongestMove = 300;

    private readonly Unknown[] unknowns;
    private readonly double[][] slopes;
    private readonly double[] move, lastResiduals, change, miss, row;

    public Broyden(Unknown[] unknowns)
    {
        double[] Vector() => new double[unknowns.Length];
        (this.unknowns, slopes) = (unknowns, Array.ConvertAll(unknowns, _ => Vector()));
        (move, lastResiduals, change, miss, row) = (Vector(), Vector(), Vector(), Vector(), Vector());
        Forget();
    }

    public int Count => unknowns.Length;

    /// <summary>The greatest error of its unknowns.</summary>
    public double Error
    {
        get
        {
            var error = 0.0;
            foreach (var unknown in unknowns)
            {
                error = unknown.Error > error ? unknown.Error : error;
            }

            return error;
        }
    }

    public void Forget()
    {
        for (var i = 0; i < slopes.Length; i++)
        {
            Array.Clear(slopes[i]);
            slopes[i][i] = 1;
        }
    }

    /// <summary>Sets the next guesses. A flow is never guessed below 0.</summary>
    public void Move()
    {
        for (var i = 0; i < move.Length; i++)
        {
            lastResiduals[i] = unknowns[i].Residual;
        }

        for (var i = 0; i < move.Length; i++)
        {
            move[i] = Dot(slopes[i], lastResiduals);
            if (Math.Abs(move[i]) > LongestMove && unknowns[i].Signal.Unit.IsTemperature)
            {
                Forget();
                lastResiduals.CopyTo(move, 0);
                break;
            }
        }

        for (var i = 0; i < move.Length; i++)
        {
            move[i] = unknowns[i].IsFlow && (unknowns[i].Guess + move[i] < 0 || lastResiduals[i] == 0) ? lastResiduals[i] : move[i];
            unknowns[i].Guess += move[i];
        }
    }

    /// <summary>
    /// With dx the last move, dr the change in the residuals that it caused, and W the squared weights:
    /// H -= (dx + H dr) (dx' W H) / (dx' W H dr).
    /// </summary>
    public void Learn()
    {
        var moved = 0.0;
        Array.Clear(row);
        for (var i = 0; i < move.Length; i++)
        {
            var weighted = move[i] * unknowns[i].Weight * unknowns[i].Weight;
            (change[i], moved) = (unknowns[i].Residual - lastResiduals[i], moved + (weighted * move[i]));
            for (var j = 0; j < move.Length; j++)
            {
                row[j] += weighted * slopes[i][j];
            }
        }

        var denominator = Dot(row, change);
        if (!(Math.Abs(denominator) > 1e-5 * moved))
        {
            Forget();
            return;
        }

        for (var i = 0; i < move.Length; i++)
        {
            miss[i] = (move[i] + Dot(slopes[i], change)) / denominator;
            for (var j = 0; j < move.Length; j++)
            {
                slopes[i][j] -= miss[i] * row[j];
            }
        }
    }

    private static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }
}
