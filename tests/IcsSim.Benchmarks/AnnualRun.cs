using IcsSim.Engine;

namespace IcsSim.Benchmarks;

/// <summary>An hourly year of each bundled plant, compiling included, with the weather in memory. ICSSIM_WEATHER names a real weather file.</summary>
[MemoryDiagnoser]
public class AnnualRun
{
    private readonly Simulator simulator = new();
    private Deck deck = null!;

    public static string Weather => Environment.GetEnvironmentVariable("ICSSIM_WEATHER") ?? "athens";

    [Params("reference/pumped", "reference/ics", "reference/process-heat", "reference/hotel", "pumped-dhw", "thermosiphon")]
    public string Name { get; set; } = "";

    [GlobalSetup]
    public void Load() => deck = Deck.Load(Name).WithWeather(Weather);

    [Benchmark]
    public Simulation Compile() => simulator.Compile(deck);

    [Benchmark]
    public RunResult CompileAndRun() => simulator.Run(deck);
}
