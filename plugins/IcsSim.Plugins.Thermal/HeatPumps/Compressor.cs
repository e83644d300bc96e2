namespace IcsSim.Plugins.Thermal;

/// <summary>What all heat pumps share: the map, the lock-out by air temperature, and a watch on where the map was left.</summary>
internal sealed class Compressor(CompressorSettings settings, ComponentContext context)
{
    // A map is reported once it has been left for this share of the running time.
    private const double ReportedShare = 0.02;

    private readonly Switch lockOut = context.AddSwitch(onAbove: 0, offBelow: 0);
    private readonly Coverage ofAir = new("air", [.. settings.Performance.Select(point => point.Air)], margin: 3);
    private readonly Coverage ofWater = new("water", [.. settings.Performance.Select(point => point.Water)], margin: 15);
    private double runningSeconds;
    private double refusedSeconds;

    public PerformanceMap Map { get; } = new(settings.Performance);

    /// <summary>1 while the air is too cold or too warm for it, else 0.</summary>
    public double LockedOut => lockOut.On;

    public void Sense(double air, bool isCalled)
    {
        var outside = Math.Max(settings.MinAir - air ?? double.NegativeInfinity, air - settings.MaxAir ?? double.NegativeInfinity);
        lockOut.Value = outside + (!isCalled ? 0 : lockOut.On > 0 ? settings.LockOutBand : -settings.LockOutBand);
    }

    /// <summary>Books a step, with the shares of it for which the compressor was called and for which it ran.</summary>
    public void Commit(Step step, double called, double running, double air, double water)
    {
        refusedSeconds += called * LockedOut * step.Duration;
        runningSeconds += running * step.Duration;
        ofAir.Note(air, running * step.Duration);
        ofWater.Note(water, running * step.Duration);
    }

    /// <param name="standsAlone">It is known that nothing else heats the water during a lock-out.</param>
    public void Report(bool standsAlone)
    {
        foreach (var coverage in new[] { ofAir, ofWater }.Where(each => each.SecondsOutside > ReportedShare * runningSeconds))
        {
            context.Warn(
                $"The heat pump's map does not cover {coverage}. That is {100 * coverage.SecondsOutside / runningSeconds:0} % of its "
                + "running time, for which its COP and power are extrapolated. Add test points to 'performance'"
                + (coverage == ofAir ? ", or lock it out with min_air and max_air." : "."));
        }

        var refused = $"For {refusedSeconds / 3600:0.#} h the heat pump was called, but locked out by min_air or max_air.";
        if (refusedSeconds > 0 && standsAlone)
        {
            context.Warn($"{refused} The tank has no element to stand in, so that heat is missing. Give the heat pump a 'backup'.");
        }
        else if (refusedSeconds > 0)
        {
            context.Note(refused);
        }
    }

    // The margin is in K. Around a single temperature it is wider, because the COP then follows a curve made for that.
    private sealed class Coverage(string medium, double[] tested, double margin)
    {
        private const double WiderForOne = 12;

        private readonly double from = tested.Min(), to = tested.Max();
        private double least = double.PositiveInfinity, greatest = double.NegativeInfinity;

        public double SecondsOutside { get; private set; }

        public void Note(double temperature, double seconds)
        {
            if (seconds > 0)
            {
                (least, greatest) = (Math.Min(least, temperature), Math.Max(greatest, temperature));
                SecondsOutside += Math.Max(from - temperature, temperature - to) > margin + (from == to ? WiderForOne : 0) ? seconds : 0;
            }
        }

        public override string ToString() =>
            $"the {medium} for {SecondsOutside / 3600:0.#} h: its points lie at {Span(from, to)}, but it ran at {Span(least, greatest)}";

        private static string Span(double low, double high) => high - low < 0.05 ? $"{low:0.#} degC" : $"{low:0.#} to {high:0.#} degC";
    }
}
