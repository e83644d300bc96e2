namespace IcsSim.Cli;

internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("run", "Simulate a deck: print its results, and write report.html, summary.json and timeseries.csv.");
        var deck = new DeckOptions(command);
        var folder = SharedOptions.OutFolder();
        var verify = new Option<bool>("--verify")
        {
            Description = "Runs the deck again with steps 60 times shorter, and reports how far each result moved.",
        };
        command.Add(folder);
        command.Add(verify);
        command.SetAction(arguments =>
        {
            // Finding the plugins takes as long as reading the deck, so a second core does it meanwhile.
            var creating = Task.Run(() => SharedOptions.CreateSimulator(arguments));
            var loaded = deck.Load(arguments);
            using var simulator = creating.GetAwaiter().GetResult();
            using var simulation = simulator.Compile(loaded);
            using var output = new OutputFolder(arguments.GetRequiredValue(folder), simulation.InputFiles);
            var (reportFile, summaryFile) = (output.Create(HtmlReport.FileName), output.CreateText("summary.json"));
            var report = new RunReport(simulation);
            var result = simulation.Run([new SeriesCsv(simulation, output.CreateText("timeseries.csv")), report], terminal.Cancellation);
            report.Verification = arguments.GetValue(verify) ? Verification.Run(simulator, loaded, result, terminal.Cancellation) : null;
            var summary = new RunSummary(simulation, result) { Verification = report.Verification };
            var json = summary.ToJson();
            summaryFile.Write(json);
            report.Write(result, reportFile);
            output.Commit();
            terminal.Answer(
                arguments, () => json, summary.WriteText, [.. result.Warnings, .. report.Verification?.Warnings ?? []], output.Paths);
        });
        return command;
    }
}
