namespace IcsSim.Engine;

/// <summary>
/// Finds the values of a loop's tears that a sweep through the loop returns unchanged. It starts by plain substitution from the
/// last step's values and learns the slopes as it goes (Broyden's method); where that fails it falls back on damped substitution.
/// </summary>
internal sealed class LoopSolver
{
    public const int MaxSweeps = 120;
    private const int MaxSecantSweeps = 24;

    // A store books what finally arrives, so these bound the accuracy of a step and not its energy balance. At a high flow
    // a hundredth of a kelvin is much heat, so an inlet must also be right to a share of the heat that its stream leaves in the store.
    private const double StoreTemperatureTolerance = 0.02;
    private const double StoreHeatTolerance = 0.02;
    private const double StoreFlowTolerance = 1e-3;

    private const double Tolerance = 1e-10;
    private const double Negligible = 1e-14;

    private readonly double[] values;
    private readonly Unknown[] unknowns;
    private readonly double[] inverse;
    private double lastError;
    private bool hasSlopes;

    public LoopSolver(Block loop, double[] values)
    {
        this.values = values;
        unknowns = Array.ConvertAll(loop.Tears.ToArray(), tear => new Unknown
        {
            Slot = tear.Signal.Slot,
            Flow = tear is { IntoStore: true, Passage: { } passage } ? passage.InletFlow : -1,
            Outlet = tear.Passage?.Outlet ?? -1,
            IsFlow = tear.Signal.IsStream && !tear.Signal.Unit.IsTemperature,
            IsTemperature = tear.Signal.Unit.IsTemperature,
            Absolute = !tear.Signal.Unit.IsTemperature ? Negligible : tear.IntoStore ? StoreTemperatureTolerance : 10 * Tolerance,
            Relative = tear.IntoStore && !tear.Signal.Unit.IsTemperature ? StoreFlowTolerance : Tolerance / 10,
        });
        inverse = new double[unknowns.Length * unknowns.Length];
    }

    /// <summary>The tear that is furthest from converging, and by how much the last sweep changed it.</summary>
    public (int Slot, double Residual) Worst
    {
        get
        {
            var worst = unknowns.MaxBy(unknown =>
                double.IsNaN(unknown.Residual) ? double.PositiveInfinity : Math.Abs(unknown.Residual) / unknown.Allowed);
            return (worst.Slot, worst.Residual);
        }
    }

    /// <summary>Takes the present values as the first guess.</summary>
    public void Begin()
    {
        foreach (ref var unknown in unknowns.AsSpan())
        {
            unknown.Guess = values[unknown.Slot];
        }
    }

    /// <summary>Compares what the sweep returned with what it was given.</summary>
    public bool HasConverged()
    {
        var converged = true;
        foreach (ref var unknown in unknowns.AsSpan())
        {
            unknown.Residual = values[unknown.Slot] - unknown.Guess;
            var error = Math.Abs(unknown.Residual);
            converged &= unknown.Flow < 0
                ? error <= unknown.Allowed
                : values[unknown.Flow] == 0
                    || (error <= StoreTemperatureTolerance
                        && error <= (StoreHeatTolerance * Math.Abs(unknown.Guess - values[unknown.Outlet])) + (10 * Tolerance));
        }

        return converged;
    }

    /// <summary>Writes the next guess. False if the last sweep gave something that is not a number.</summary>
    public bool Improve(int sweep)
    {
        var error = 0.0;
        foreach (ref var unknown in unknowns.AsSpan())
        {
            if (sweep == 0)
            {
                var size = Math.Abs(unknown.Guess) + Math.Abs(unknown.Residual);
                unknown.Weight = unknown.IsTemperature ? 0.1 : size > 0 ? 1 / size : 1;
            }

            error += Math.Abs(unknown.Residual) * unknown.Weight;
        }

        if (!double.IsFinite(error))
        {
            return false;
        }

        hasSlopes = sweep is > 0 and < MaxSecantSweeps && (!hasSlopes || error < 2 * lastError) && LearnSlopes();
        lastError = error;
        var count = unknowns.Length;
        for (var i = 0; i < count; i++)
        {
            ref var unknown = ref unknowns[i];
            var move = hasSlopes ? 0
                : sweep < MaxSecantSweeps ? unknown.Residual
                : unknown.Residual * (sweep < 3 * MaxSecantSweeps ? 0.5 : 0.15);
            for (var j = 0; hasSlopes && j < count; j++)
            {
                move += inverse[(i * count) + j] * unknowns[j].Residual;
            }

            unknown.Move = unknown.IsFlow && unknown.Guess + move < 0 ? unknown.Residual : move;
            unknown.LastResidual = unknown.Residual;
            values[unknown.Slot] = unknown.Guess += unknown.Move;
        }

        return true;
    }

    // H approximates minus the inverse Jacobian of the residual, and starts as the identity. With dx the last move and dr the
    // change in the residual: H -= (dx + H dr) (dx' W H) / (dx' W H dr), where W weighs the unknowns alike.
    private bool LearnSlopes()
    {
        var count = unknowns.Length;
        for (var i = 0; !hasSlopes && i < count; i++)
        {
            for (var j = 0; j < count; j++)
            {
                inverse[(i * count) + j] = i == j ? 1 : 0;
            }
        }

        double denominator = 0, moved = 0;
        for (var i = 0; i < count; i++)
        {
            ref var unknown = ref unknowns[i];
            double row = 0, column = 0;
            for (var j = 0; j < count; j++)
            {
                ref var other = ref unknowns[j];
                row += inverse[(i * count) + j] * (other.Residual - other.LastResidual);
                column += other.Move * other.Weight * other.Weight * inverse[(j * count) + i];
            }

            (unknown.Row, unknown.Column) = (unknown.Move + row, column);
            denominator += column * (unknown.Residual - unknown.LastResidual);
            moved += unknown.Move * unknown.Weight * unknown.Move * unknown.Weight;
        }

        if (!(Math.Abs(denominator) > 1e-5 * moved))
        {
            return false;
        }

        var factor = 1 / denominator;
        for (var i = 0; i < count; i++)
        {
            for (var j = 0; j < count; j++)
            {
                inverse[(i * count) + j] -= unknowns[i].Row * unknowns[j].Column * factor;
            }
        }

        return true;
    }

    private struct Unknown
    {
        public int Slot;
        public int Flow;
        public int Outlet;
        public bool IsFlow;
        public bool IsTemperature;
        public double Absolute;
        public double Relative;
        public double Weight;
        public double Guess;
        public double Residual;
        public double LastResidual;
        public double Move;
        public double Row;
        public double Column;

        public readonly double Allowed => Absolute + (Relative * Math.Abs(Guess));
    }
}
