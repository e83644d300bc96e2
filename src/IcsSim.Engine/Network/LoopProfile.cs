namespace IcsSim.Engine;

/// <summary>The heights round a loop without a pump, and what is wrong with them.</summary>
internal static class LoopProfile
{
    // In m.
    private const double Rounding = 1e-3;

    /// <summary>Whether a circuit has no junction, and nothing that drives it.</summary>
    public static bool IsRing(Circuit circuit) => circuit.Passages.All(passage => passage.Role == PassageRole.Through);

    /// <summary>Whether it also has enough heights for buoyancy to do so.</summary>
    public static bool IsBuoyant(Circuit circuit) =>
        IsRing(circuit) && circuit.Passages.Count(passage => passage.Port.Duct?.Heights is not null) >= 2;

    /// <summary>How far each passage climbs along the arrows, in m.</summary>
    /// <param name="passages">Those of the ring that have a duct, in order.</param>
    /// <param name="ring">For messages.</param>
    public static double[] Rises(List<PartPassage> passages, Branch ring)
    {
        Check(passages, ring);
        var (rises, first) = (new double[passages.Count], passages.FindIndex(IsFixed));
        var (previous, between) = (passages[first], new List<int>());
        for (var passed = 1; passed <= passages.Count; passed++)
        {
            var index = (first + passed) % passages.Count;
            if (passages[index].Port.Duct!.Heights is not var (inlet, outlet))
            {
                between.Add(index);
                continue;
            }

            var (rise, length) = (inlet - previous.Port.Duct!.Heights!.Value.Outlet, between.Sum(each => passages[each].Port.Duct!.Length));
            var span = $"from '{previous.Name}' to '{passages[index].Name}'";
            if (length == 0 && Math.Abs(rise) > Rounding)
            {
                throw new InputException(
                    ring.Location, $"This loop has no pump, and {(rise > 0 ? "climbs" : "falls")} {Math.Abs(rise):0.##} m {span} without a "
                    + "pipe. Put one between them, with its 'length' and 'bore'.");
            }

            if (length < Math.Abs(rise) - Rounding)
            {
                previous.Owner.Warn($"The pipe {span} is {length:0.##} m long, but spans {Math.Abs(rise):0.##} m of height. Check both.");
            }

            between.ForEach(each => rises[each] = length > 0 ? rise * passages[each].Port.Duct!.Length / length : 0);
            (rises[index], previous, between) = (outlet - inlet, passages[index], []);
        }

        return rises;
    }

    private static bool IsFixed(PartPassage passage) => passage.Port.Duct!.Heights is not null;

    private static void Check(List<PartPassage> passages, Branch ring)
    {
        var fluid = passages[0].Port.Fluid;
        if (fluid.DensityAt is null || fluid.ViscosityAt is null)
        {
            throw new InputException(
                ring.Location,
                $"This loop has no pump, so it flows by the weight of {fluid.Name}. Give that its 'expansion' and 'viscosity'.");
        }

        if (passages.Find(passage => passage.Port.Duct!.Lacks is not null) is { } lacking)
        {
            throw lacking.Owner.Error(null, $"In a loop without a pump it needs {lacking.Port.Duct!.Lacks}.");
        }

        var standing = passages.FindAll(IsFixed);
        var heaters = standing.FindAll(passage =>
            !passage.Owner.Type.Settles && passage.Owner.References.Exists(other => other.Instance is ISurface));
        foreach (var store in standing.Where(passage => passage.Owner.Type.Settles))
        {
            heaters.ForEach(heater => CheckAbove(store, heater, ring));
        }
    }

    private static void CheckAbove(PartPassage store, PartPassage heater, Branch ring)
    {
        var (ofStore, ofHeater) = (store.Port.Duct!.Heights!.Value, heater.Port.Duct!.Heights!.Value);
        var (middle, top) = ((ofStore.Inlet + ofStore.Outlet) / 2, Math.Max(ofHeater.Inlet, ofHeater.Outlet));
        if (middle - ((ofHeater.Inlet + ofHeater.Outlet) / 2) is <= 0 and var above)
        {
            throw new InputException(
                ring.Location,
                $"The middle of '{store.Name}' lies {-above:0.##} m below that of '{heater.Name}', and this loop has no pump. Warm water "
                + "does not sink to a tank below its collector. Raise the tank's 'elevation', or add a pump.");
        }

        if (ofStore.Inlet < ofStore.Outlet)
        {
            store.Owner.Warn($"The warm fluid enters '{store.Name}' lower than it leaves, which hinders the flow. Swap inlet and outlet.");
        }

        if (middle < top)
        {
            var mayReverse = !ring.Edges.Any(edge => edge.To.Port.Duct?.IsOneWay == true);
            store.Owner.Warn($"The middle of '{store.Name}' lies {top - middle:0.##} m below the top of '{heater.Name}'. With the tank "
                + "below the top of its collector, the flow is weak by day"
                + (mayReverse ? ", and runs backwards at night without a check-valve." : "."));
        }
    }
}
