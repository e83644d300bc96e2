namespace IcsSim.Cli;

internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("run", "Simulate a deck: print its results, and write report.html, summary.json and timeseries.csv.");
        var deck = new DeckOptions(command);
        var folder = SharedOptions.OutFolder();
        command.Add(folder);
        command.SetAction(arguments =>
        {
            var loaded = deck.Load(arguments);
            using var simulation = SharedOptions.CreateSimulator(arguments).Compile(loaded);
            using var output = new OutputFolder(arguments.GetRequiredValue(folder), simulation.InputFiles);
            var (reportFile, summaryFile) = (output.Create(HtmlReport.FileName), output.CreateText("summary.json"));
            var report = new RunReport(simulation);
            var result = simulation.Run([new SeriesCsv(simulation, output.CreateText("timeseries.csv")), report], terminal.Cancellation);
            var summary = new RunSummary(simulation, result);
            var json = summary.ToJson();
            summaryFile.Write(json);
            report.Write(result, reportFile);
            output.Commit();
            terminal.Answer(arguments, () => json, summary.WriteText, result.Warnings, output.Paths);
        });
        return command;
    }
}
