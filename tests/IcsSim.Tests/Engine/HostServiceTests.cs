using System.Collections.Concurrent;
using IcsSim.Engine;
using Microsoft.Extensions.DependencyInjection;

namespace IcsSim.Tests.Engine;

public class HostServiceTests
{
    private static readonly Deck TwoMeters = Decks.Parse("""
        simulation: { duration: 1 h }
        components: { a: { type: meter }, b: { type: meter } }
        results: { price: = mean(a.price) }
        """);

    [Test]
    public void Component_gets_the_hosts_service()
    {
        using var simulator = Host(services => services.AddSingleton(new Tariff { Price = 0.25 }));

        Assert.That(simulator.Run(TwoMeters)["price"], Is.EqualTo(0.25));
    }

    [Test]
    public void Optional_argument_takes_its_service_where_there_is_one()
    {
        using var simulator = Host(services => services.AddSingleton(new Tariff { Price = 0.25 }).AddSingleton(new Tax(0.2)));

        Assert.That(simulator.Run(TwoMeters)["price"], Is.EqualTo(0.3).Within(1e-12));
    }

    [Test]
    public void Host_may_replace_a_service_of_ours()
    {
        using var simulator = Host(services => services.AddSingleton<IModelFiles, NoModels>());

        Assert.That(() => simulator.Run(Deck.Load("lr-storage")), Throws.TypeOf<InputException>().With.Message.Contain("No models here"));
    }

    [Test]
    public void Unknown_service_is_named_with_its_line_and_a_remedy()
    {
        using var simulator = Host(_ => { });

        var error = Assert.Throws<InputException>(() => simulator.Compile(TwoMeters)).Errors[0];

        Assert.That(error.Location.Line, Is.EqualTo(3));
        Assert.That(error.Message, Does.Contain("Meter asks for the service Tariff").And.Contain("ILogFiles").And.Contain("ConfigureServices"));
    }

    [Test]
    public void Each_of_many_parallel_runs_has_one_scoped_service_which_ends_with_it()
    {
        var made = new ConcurrentBag<Tariff>();
        using var simulator = Host(services => services.AddScoped(_ => Recorded(made)));

        Parallel.For(0, 50, _ => simulator.Run(TwoMeters));

        Assert.That(made.Select(tariff => (tariff.Users, tariff.Disposals)), Is.EqualTo(Enumerable.Repeat((2, 1), 50)));
    }

    [Test]
    public void Scoped_service_ends_with_a_deck_that_is_faulty_or_never_run()
    {
        var made = new ConcurrentBag<Tariff>();
        using var simulator = Host(services => services.AddScoped(_ => Recorded(made)));

        Assert.Throws<InputException>(() => simulator.Compile(TwoMeters.With("simulation.step", "1 kg")));
        simulator.Compile(TwoMeters).Dispose();

        Assert.That(made.Select(tariff => tariff.Disposals), Is.EqualTo(new[] { 1, 1 }));
    }

    [Test]
    public void Singleton_serves_all_runs_and_ends_with_the_simulator()
    {
        var made = new ConcurrentBag<Tariff>();
        using (var simulator = Host(services => services.AddSingleton(_ => Recorded(made))))
        {
            simulator.Run(TwoMeters);
            simulator.Run(TwoMeters);
            Assert.That((made.Single().Users, made.Single().Disposals), Is.EqualTo((4, 0)));
        }

        Assert.That(made.Single().Disposals, Is.EqualTo(1));
    }

    private static Simulator Host(Action<IServiceCollection> configure) =>
        new(new SimulatorOptions { ComponentClasses = [typeof(Meter)], ConfigureServices = configure });

    private static Tariff Recorded(ConcurrentBag<Tariff> made)
    {
        var tariff = new Tariff();
        made.Add(tariff);
        return tariff;
    }

    private sealed record Tax(double Rate);

    private sealed class Tariff : IDisposable
    {
        public double Price { get; init; }

        public int Users { get; set; }

        public int Disposals { get; private set; }

        public void Dispose() => Disposals++;
    }

    private sealed class NoModels : IModelFiles
    {
        public IModel Read(ComponentContext context, FileName file) => throw context.Error(null, "No models here.");
    }

    [Component("meter", "Shows the host's price.")]
    private sealed class Meter(Tariff tariff, Tax tax = null) : Component
    {
        [Output("", "With tax, if there is one.")]
        public Output Price { get; } = new();

        public override void Start(ComponentContext context) => tariff.Users++;

        public override void Evaluate(Step step) => Price.Value = tariff.Price * (1 + (tax?.Rate ?? 0));
    }
}
