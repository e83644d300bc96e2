namespace IcsSim;

/// <summary>
/// The heat balances of equal, mixed volumes in a row. At the time t from the middle of the step, volume i obeys
/// C dT/dt = Source + SourceSlope t + Varying - Outside T + FromPrevious (T[i-1] - T) + FromNext (T[i+1] - T).
/// </summary>
/// <remarks>
/// Over a substep of length dt, a volume's mean is taken as m = s + w (e - s) - (w - 1/2) r dt. Here s and e are its start and its end, and
/// r is the slope at which it would follow a drifting inlet. With C (e - s) = dt times the heat flows at the means, that gives one equation
/// for each volume, in its own mean and its neighbours'. The Thomas algorithm solves them.
/// </remarks>
internal sealed class RowEquations(int count, double capacity)
{
    private readonly Elimination[] eliminations = new Elimination[count];

    /// <summary>For each volume, in W and W/K.</summary>
    public Terms[] Volumes { get; } = new Terms[count];

    /// <summary>For each volume, heat flows in W that are set anew within the step.</summary>
    public double[] Varying { get; } = new double[count];

    /// <summary>Does the work that all substeps of this length share.</summary>
    public void Prepare(double length)
    {
        var (cOverDt, dtOverC) = (capacity / length, length / capacity);
        var volumes = Volumes;
        var rows = eliminations.AsSpan(0, volumes.Length);
        double slope = 0, carried = 0, outside = double.NaN, exactInertia = 0;
        for (var i = 0; i < volumes.Length; i++)
        {
            ref readonly var volume = ref volumes[i];
            if (volume.Outside != outside)
            {
                (outside, exactInertia) = (volume.Outside, cOverDt * InverseWeight(volume.Outside * dtOverC));
            }

            // The inertia is C / (w dt). In a long substep, w rises as far as is needed to rule out an overshoot.
            var (conductance, inertia) = (volume.Conductance, exactInertia);
            if (conductance > 2 * cOverDt)
            {
                inertia = double.MinNative(inertia, cOverDt * conductance / (conductance - cOverDt));
            }

            slope = volume.SourceSlope + (volume.FromPrevious * slope) is not 0 and var driven ? driven * (1 / conductance) : 0;
            var scale = 1 / (inertia + conductance - (volume.FromPrevious * carried));
            carried = volume.FromNext * scale;
            rows[i] = new Elimination(inertia, (cOverDt - (inertia / 2)) * slope * length, scale, carried);
        }
    }

    /// <summary>Finds the means over a substep whose middle lies at this time.</summary>
    public void FindMeans(ReadOnlySpan<double> start, double time, Span<double> means)
    {
        var (volumes, varying, rows, mean) = (Volumes, Varying, eliminations, 0.0);
        for (var i = 0; i < volumes.Length; i++)
        {
            ref readonly var volume = ref volumes[i];
            ref readonly var row = ref rows[i];
            var known = volume.Source + (volume.SourceSlope * time) + varying[i] + (row.Inertia * start[i]) - row.DriftTerm;
            means[i] = mean = (known * row.Scale) + (volume.FromPrevious * row.Scale * mean);
        }

        for (var i = volumes.Length - 2; i >= 0; i--)
        {
            means[i] = mean = means[i] + (rows[i].Carried * mean);
        }
    }

    /// <summary>Takes temperatures from the start of a substep to its end, by the heat that flows at its means.</summary>
    public void MoveHeat(ReadOnlySpan<double> means, double time, double length, Span<double> temperatures)
    {
        var (volumes, varying, perCapacity, previous) = (Volumes, Varying, length / capacity, means[0]);
        for (var i = 0; i < means.Length; i++)
        {
            ref readonly var volume = ref volumes[i];
            var (mean, next) = (means[i], i + 1 < means.Length ? means[i + 1] : 0);
            temperatures[i] += perCapacity * (volume.Source + (volume.SourceSlope * time) + varying[i] - (volume.Outside * mean)
                + (volume.FromPrevious * (previous - mean)) + (volume.FromNext * (next - mean)));
            previous = mean;
        }
    }

    // The 1 / w that is exact for a volume which exchanges z times its capacity with the outside: w = 1 / (1 - exp(-z)) - 1 / z.
    // Near z = 0 a series avoids the cancellation. There it is 2, the trapezoidal rule.
    private static double InverseWeight(double z) => z < 0.02
        ? 2 - (z * ((1.0 / 3) - (z * ((1.0 / 18) - (z * ((1.0 / 270) + (z * (1.0 / 3240))))))))
        : (1 / MixedNode.MeanWeight(z)) - z;

    public struct Terms
    {
        public double Source, SourceSlope, Outside, FromPrevious, FromNext;

        public readonly double Conductance => Outside + FromPrevious + FromNext;
    }

    /// <summary>One volume's equation, after those before it are eliminated.</summary>
    /// <param name="Inertia">C / (w dt).</param>
    /// <param name="DriftTerm">That times (w - 1/2) r dt.</param>
    /// <param name="Scale">One over the coefficient of its own mean.</param>
    /// <param name="Carried">The share of the next volume's mean in its own.</param>
    private readonly record struct Elimination(double Inertia, double DriftTerm, double Scale, double Carried);
}
