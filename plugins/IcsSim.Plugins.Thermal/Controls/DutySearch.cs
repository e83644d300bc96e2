using System.Runtime.CompilerServices;

namespace IcsSim.Plugins.Thermal;

/// <summary>
/// Finds the share of a step for which a switch with a dead band is on, from the temperature differences that trials give.
/// It keeps its state if that is consistent, else tries the other. If neither is, a real switch would cycle, and the answer is the
/// duty at which the difference is the lower threshold.
/// </summary>
/// <remarks>
/// A collector's temperature rise goes nearly as one over its flow, so duty times the excess over that threshold is nearly a straight
/// line in the duty. The secant method on it needs few trials; a trial outside the bracket is replaced by its middle.
/// </remarks>
internal struct DutySearch(double turnOn, double turnOff)
{
    // A move below the first is not worth a trial; after one below the second, the secant is trusted without a check.
    private const double NegligibleMove = 0.004;
    private const double TrustedMove = 0.06;
    private const int MaxTrials = 12;

    // In K at full flow. A miss below this is worth no further trial: about 1 W for each m2 of a usual collector.
    private const double NegligibleRise = 0.015;

    private (double Duty, double Weighted) last;
    private (double Hot, double Cold) off;
    private double coldWhenOn;
    private double low;
    private double high;
    private int trials;
    private int stops;

    public double Duty { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(bool isOn) => (Duty, trials, stops) = (isOn ? 1 : 0, 0, 0);

    /// <summary>
    /// Switches off. Another controller's revision may yet lift the reason, so the search begins again; but only twice in a step,
    /// since the reason may also be that it ran.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Stop()
    {
        if (Duty > 0)
        {
            (Duty, trials) = (0, stops++ < 2 ? 0 : MaxTrials);
        }

        return 0;
    }

    /// <summary>The duty to try next, given the sensors at the present one; the same duty once that stands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Next(double hot, double cold) =>
        (Duty == 0 && hot - cold <= turnOn) || (Duty == 1 && hot - cold >= turnOff) || trials >= MaxTrials ? Duty : Search(hot, cold);

    private double Search(double hot, double cold)
    {
        var excess = hot - cold - turnOff;
        if (trials++ == 0)
        {
            (last.Duty, off.Hot, low, high) = (double.NaN, double.NaN, 0, 1);
        }

        if (Duty == 0)
        {
            off = (hot, cold);
            return Duty = double.IsNaN(last.Duty) ? 1 : FirstGuess();
        }

        if (Duty == 1)
        {
            (coldWhenOn, last) = (cold, (1, excess));
            return Duty = double.IsNaN(off.Hot) ? 0 : FirstGuess();
        }

        (low, high) = excess > 0 ? (Duty, high) : (low, Duty);
        var weighted = Duty * excess;
        var secant = Duty - (weighted * (Duty - last.Duty) / (weighted - last.Weighted));
        var next = secant >= low && secant <= high && secant is > 0 and < 1 ? secant : (low + high) / 2;
        var move = Math.Abs(weighted) < NegligibleRise ? 0 : Math.Abs(next - Duty);
        last = (Duty, weighted);
        trials = move < TrustedMove ? MaxTrials : trials;
        return Duty = move < NegligibleMove ? Duty : next;
    }

    // At full flow a collector covers a fixed share of the way from its inlet to its idle temperature. That share of the idle
    // difference is the line's height at no duty.
    private readonly double FirstGuess()
    {
        var atNoDuty = (last.Weighted + turnOff) / (off.Hot - coldWhenOn) * (off.Hot - off.Cold);
        return atNoDuty / (atNoDuty - last.Weighted) is > 0 and < 1 and var duty ? duty : 0.5;
    }
}
