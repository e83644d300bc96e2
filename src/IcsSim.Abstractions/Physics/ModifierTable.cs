namespace IcsSim;

/// <summary>A datasheet's incidence angle modifiers, as a parameter: <c>{ angles: [30 deg, 50 deg], values: [0.99, 0.94] }</c>.</summary>
public sealed class ModifierTable
{
    private const double RightAngle = Math.PI / 2;

    /// <summary>In radians, rising.</summary>
    [Parameter("deg", "Incidence angles, rising. Unless they are listed, the modifier is 1 at 0 deg and 0 at 90 deg.", Min = 0, Max = 90)]
    public required IReadOnlyList<double> Angles { get; init; }

    /// <summary>The modifier at each angle.</summary>
    [Parameter("The modifier at each angle.", Min = 0, Max = 5, Hint = "A modifier is a factor: 94 % is 0.94.")]
    public required IReadOnlyList<double> Values { get; init; }

    /// <summary>What is wrong with the table, as a message; null if nothing is.</summary>
    public string? Fault =>
        Angles.Count == 0 ? "The table needs at least one angle."
        : Angles.Count != Values.Count ? $"The table has {Angles.Count} angles but {Values.Count} values."
        : Angles.Zip(Angles.Skip(1)).Any(pair => pair.Second <= pair.First) ? "The table's angles must rise."
        : Angles.Count > 2 && Angles[^1] < double.DegreesToRadians(1.6) ? "The table's angles are all below 1.6 deg. Are they in rad?"
        : null;

    /// <summary>The modifier at an angle in radians, of either sign, linear between the points, and 0 from behind the plane.</summary>
    public double At(double angle)
    {
        angle = Math.Abs(angle);
        if (angle >= RightAngle)
        {
            return 0;
        }

        var (lowAngle, lowValue) = (0.0, 1.0);
        var above = 0;
        for (; above < Angles.Count && Angles[above] <= angle; above++)
        {
            (lowAngle, lowValue) = (Angles[above], Values[above]);
        }

        var (highAngle, highValue) = above < Angles.Count ? (Angles[above], Values[above]) : (RightAngle, 0);
        return lowValue + ((highValue - lowValue) * (angle - lowAngle) / (highAngle - lowAngle));
    }
}
