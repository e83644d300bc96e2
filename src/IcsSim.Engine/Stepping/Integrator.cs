using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace IcsSim.Engine;

/// <summary>Checks the signals of each step that stands, and sums them over time.</summary>
internal sealed class Integrator
{
    private const double RangeSlack = 1e-9;

    private readonly Model model;
    private readonly double[] values;
    private readonly int stepped;
    private readonly Tally tally;
    private readonly Stream[] streams;
    private readonly Bound[] bounds;

    public Integrator(Model model)
    {
        (this.model, values, tally) = (model, model.Values, model.Results.CreateTally(model.Values.Length));
        streams = [.. model.Ledger.Streams.GroupBy(stream => stream.Flow).Select(each => new Stream(
            new Slot(values, each.Key),
            [.. each.Select(stream => new Enthalpy { Temperature = new Slot(values, stream.Temperature), Product = stream.Product })],
            model.Signals[each.Key].Name))];

        // The slots of the streams' products come last, and hold nothing during a step.
        stepped = model.Ledger.Streams is [var first, ..] ? first.Product : model.Signals.Count;
        bounds = [.. Bounds(model)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Step step)
    {
        var duration = step.Duration;
        foreach (var stream in streams)
        {
            if (stream.Flow.Value is not 0 and var flow)
            {
                var mass = !(flow < -RangeSlack) ? flow * duration : throw OutOfRange(stream.Name, "cannot be negative.", step);
                foreach (ref var enthalpy in stream.Enthalpies.AsSpan())
                {
                    enthalpy.Integral += mass * enthalpy.Temperature.Value;
                }
            }
        }

        foreach (ref readonly var bound in bounds.AsSpan())
        {
            if (bound.Signal.Value is var value && (value < bound.Least || value > bound.Greatest))
            {
                throw OutOfRange(bound.Name, bound.Declaration.RangeFault(value), step);
            }
        }

        // Both arrays are padded to whole pairs of vectors. Times 0, every number gives 0, and infinity and NaN give NaN.
        ref var signals = ref MemoryMarshal.GetArrayDataReference(values);
        ref var integrals = ref MemoryMarshal.GetArrayDataReference(tally.Integrals);
        var (weight, sum) = (Vector256.Create(duration), Vector256<double>.Zero);
        for (nuint i = 0, end = (nuint)stepped; i < end; i += SignalTable.Padding)
        {
            var (a, b) = (Vector256.LoadUnsafe(ref signals, i), Vector256.LoadUnsafe(ref signals, i + 4));
            Vector256.FusedMultiplyAdd(a, weight, Vector256.LoadUnsafe(ref integrals, i)).StoreUnsafe(ref integrals, i);
            Vector256.FusedMultiplyAdd(b, weight, Vector256.LoadUnsafe(ref integrals, i + 4)).StoreUnsafe(ref integrals, i + 4);
            sum += a + b;
        }

        if (sum * Vector256<double>.Zero != Vector256<double>.Zero && !AreFinite())
        {
            throw StepFaults.NotFinite(model, step);
        }

        tally.Watch(values);
    }

    /// <summary>The sums over a period that has just ended. The caller empties them.</summary>
    public Tally Conclude(double duration)
    {
        foreach (var stream in streams)
        {
            foreach (ref var enthalpy in stream.Enthalpies.AsSpan())
            {
                (tally.Integrals[enthalpy.Product], enthalpy.Integral) = (enthalpy.Integral, 0);
            }
        }

        tally.Duration = duration;
        return tally;
    }

    private static List<Bound> Bounds(Model model)
    {
        var bounds = new List<Bound>();
        foreach (var part in model.Parts.Where(part => part.Instance is not Assessment))
        {
            foreach (var input in part.Inputs)
            {
                if (input is { Declaration: { HasRange: true } declaration, Node: { } node, Source: { } source }
                    && Literal.IsExpression(node))
                {
                    var (least, greatest) = declaration.Limits;
                    var signal = new Slot(model.Values, source.Slot);
                    bounds.Add(new Bound(signal, least - RangeSlack, greatest + RangeSlack, $"{part.Name}.{input.Key}", declaration));
                }
            }
        }

        return bounds;
    }

    private bool AreFinite() => Array.TrueForAll(values, double.IsFinite);

    // A value that is not finite is the better explanation.
    private SimulationException OutOfRange(string name, string? fault, Step step) =>
        AreFinite() ? StepFaults.Fault(model, step, $"{name} left its range", $"it {fault}") : StepFaults.NotFinite(model, step);

    private readonly record struct Bound(Slot Signal, double Least, double Greatest, string Name, SettingDeclaration Declaration);

    private sealed record Stream(Slot Flow, Enthalpy[] Enthalpies, string Name);

    // The stream's flow times one of its temperatures, for the ledger.
    private struct Enthalpy
    {
        public Slot Temperature;
        public double Integral;
        public int Product;
    }
}
