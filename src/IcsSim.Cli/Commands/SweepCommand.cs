using IcsSim.Studies;

namespace IcsSim.Cli;

internal sealed class SweepCommand
{
    private readonly Command command =
        new("sweep", "Run a deck over a grid or a Latin hypercube: rank the runs, and write report.html, sweep.csv and summary.json.");
    private readonly Option<string[]> vary = new(SweepPlan.Option)
    {
        Description = "A deck parameter, component.parameter or weather, with a list (10,20,30), a range (100:500:21) or, for --samples, "
            + "its ends (100:500); may be repeated.",
        HelpName = "NAME=VALUES",
    };

    private readonly Option<int?> samples = new("--samples")
    {
        Description = "Take a Latin hypercube of this many runs in place of the grid.",
        HelpName = "N",
    };
    private readonly Option<int?> seed = new("--seed") { Description = "The seed of the Latin hypercube; 1 unless given.", HelpName = "N" };
    private readonly Option<string> rank = RankOption();
    private readonly Option<string> folder = SharedOptions.OutFolder();
    private readonly Option<string> shard = new(Shard.Option)
    {
        Description = "Run only part K of N, for 'icssim merge' to join.",
        HelpName = "K/N",
    };
    private readonly Terminal terminal;
    private readonly DeckOptions deck;
    private readonly StudyOptions study;
    private readonly SlurmOptions slurm;

    private SweepCommand(Terminal terminal)
    {
        (this.terminal, deck) = (terminal, new DeckOptions(command));
        foreach (var option in new Option[] { vary, samples, seed, rank, folder })
        {
            command.Add(option);
        }

        study = new StudyOptions(command);
        command.Add(shard);
        slurm = new SlurmOptions(command);
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new SweepCommand(terminal).command;

    public static Option<string> RankOption() => new("--rank")
    {
        Description = "The result that orders the printed table, with :min or :max for the direction. "
            + "By default nsep, or else solar_fraction.",
        HelpName = "RESULT",
    };

    /// <summary>Writes what is left to write of a finished sweep, and prints the answer.</summary>
    public static int Answer(SweepResult result, Simulator simulator, string folder, ParseResult arguments, Terminal terminal)
    {
        var summary = new SweepSummary(result);
        var json = summary.ToJson();
        if (result.Shard is not null)
        {
            // Shards may share a folder, and the failure of all the runs of one says nothing of the sweep.
            terminal.Answer(arguments, () => json, summary.WriteText, result.Warnings, [result.TablePath, result.CheckpointPath]);
            return CommandLine.Done;
        }

        using var output = new OutputFolder(folder, result.InputFiles);
        HtmlReport.Write(result, simulator, output.Create(HtmlReport.FileName), terminal.Cancellation);
        output.WriteText(SweepRecorder.SummaryName, json);
        output.Commit();
        terminal.Answer(arguments, () => json, summary.WriteText, result.Warnings, [result.TablePath, .. output.Paths]);
        if (result.Failed < result.Runs)
        {
            return CommandLine.Done;
        }

        terminal.Error.WriteLine("error: Every run failed.");
        return CommandLine.Failed;
    }

    private int Run(ParseResult arguments)
    {
        var (threads, place, bySlurm) = (study.Threads(arguments), arguments.GetRequiredValue(folder), slurm.IsChosen(arguments));
        var (sweep, simulator) = (Read(arguments), SharedOptions.CreateSimulator(arguments));
        var plan = new SweepPlan(sweep, simulator, arguments.GetValue(rank), terminal.Cancellation);
        if (bySlurm)
        {
            slurm.Submit(plan, place, study.Resume(arguments), arguments, terminal);
            return CommandLine.Done;
        }

        SweepResult result;
        try
        {
            using var progress = new ProgressDisplay(terminal);
            var options = new SweepOptions
            {
                Folder = place,
                Threads = threads,
                Resume = study.Resume(arguments),
                Shard = arguments.GetValue(shard),
                Progress = (done, runs) => progress.Report(done, runs),
                Notice = note => terminal.Error.WriteLine(TextTable.Printable(note)),
            };
            result = plan.Run(options, terminal.Cancellation);
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("error: Interrupted. The finished runs are kept; to go on, run the same command with --resume.");
            return CommandLine.Failed;
        }

        return Answer(result, simulator, place, arguments, terminal);
    }

    private Sweep Read(ParseResult arguments)
    {
        var sweep = (arguments.GetValue(vary) ?? [])
            .Select(text => DeckOptions.Assignment(text, vary.Name))
            .Aggregate(new Sweep(deck.Load(arguments)), (sofar, varied) => sofar.Vary(varied.Name, varied.Value));
        return (arguments.GetValue(samples), arguments.GetValue(seed)) switch
        {
            ({ } count, var given) => sweep.Sample(count, given ?? 1),
            (null, null) => sweep,
            _ => throw new InputException(
                new SourceLocation(seed.Name), "A grid has no seed. Add --samples N; or, for a deck's own seed, write --set seed=N."),
        };
    }
}
