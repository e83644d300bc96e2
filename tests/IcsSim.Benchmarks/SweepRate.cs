using IcsSim.Engine;
using IcsSim.Studies;

namespace IcsSim.Benchmarks;

/// <summary>The time per design of a whole sweep of reference/pumped, its table and checkpoint included.</summary>
public class SweepRate
{
    private const int Designs = 100;

    private readonly Simulator simulator = new();
    private readonly string folder = Path.Combine(Path.GetTempPath(), $"icssim-benchmark-{Environment.ProcessId}");
    private readonly Deck deck = Deck.Load("reference/pumped").WithWeather(AnnualRun.Weather);

    [Params(1, 2)]
    public int Threads { get; set; }

    [Benchmark(OperationsPerInvoke = Designs)]
    public SweepResult AreaAndVolume() => Run(new Sweep(deck).Vary("area", "2:6:10").Vary("volume", "0.2:0.4:10"));

    [Benchmark(OperationsPerInvoke = Designs)]
    public SweepResult TiltAndAzimuth() => Run(new Sweep(deck).Vary("tilt", "10:60:10").Vary("azimuth", "120:240:10"));

    [GlobalCleanup]
    public void RemoveFolder() => Directory.Delete(folder, recursive: true);

    private SweepResult Run(Sweep sweep) => sweep.Run(simulator, new SweepOptions { Threads = Threads, Folder = folder });
}
