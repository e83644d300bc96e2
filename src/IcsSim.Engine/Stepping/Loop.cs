using System.Runtime.CompilerServices;

namespace IcsSim.Engine;

/// <summary>Operations that depend on one another in a circle, and the means to solve them.</summary>
internal sealed class Loop
{
    private readonly Switch? switches;

    public Loop(Block block, Call calls, Model model)
    {
        (Solver, Circuits, Rehearsal) = (new LoopSolver(block, model.Values), StoreCircuit.Of(block, model), calls);
        var stores = Circuits is not null ? 1 : block.Operations.TakeWhile(operation => operation.Part is { Type.Settles: true }).Count();
        for (var i = 0; i < stores; i++)
        {
            Rehearsal = Rehearsal!.Next;
        }

        foreach (var slot in stores == 0 ? [] : block.Switches)
        {
            switches = new Switch(new Slot(model.Values, slot), switches);
        }
    }

    public LoopSolver Solver { get; }

    /// <summary>The circuits that the loop's store can close by itself; null if it cannot.</summary>
    public StoreCircuit? Circuits { get; }

    /// <summary>All but the stores that it begins with. Run on their last outlets, they give a good first guess at their inlets.</summary>
    public Call? Rehearsal { get; }

    /// <summary>Whether water came round to the store when the loop was last solved, so that its inlet needs a new guess.</summary>
    public bool IsCirculating { get; set; }

    /// <summary>Whether a flow or a controller outside the loop has changed since the last call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasBeenSwitched()
    {
        var changed = 0L;
        for (var watched = switches; watched is not null; watched = watched.Next)
        {
            changed |= watched.Update();
        }

        return changed != 0;
    }

    private sealed class Switch(Slot signal, Switch? next)
    {
        private long last;

        public Switch? Next { get; } = next;

        /// <summary>The bits that differ from the last time.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long Update() => last ^ (last = Unsafe.As<double, long>(ref signal.Value));
    }
}
