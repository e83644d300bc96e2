using System.Globalization;
using System.Text.Json;

namespace IcsSim.Reporting;

/// <summary>A run's results, for people and for programs.</summary>
/// <param name="simulation">What was run.</param>
/// <param name="result">What it found.</param>
public sealed class RunSummary(Simulation simulation, RunResult result)
{
    private const int FormatVersion = 1;
    private const double JoulesPerKilowattHour = 3.6e6;

    private readonly Deck deck = simulation.Model.Deck;
    private readonly Clock clock = simulation.Clock;

    /// <summary>The run's numerical error, if it is to be shown.</summary>
    public Verification? Verification { get; init; }

    /// <summary>The content of <c>summary.json</c>.</summary>
    public string ToJson() => JsonAnswer.Write(result.Results, result.Warnings, json =>
    {
        json.WriteStrings("notes", result.Notes);
        json.WriteNumber("format_version", FormatVersion);
        json.WriteString("icssim_version", Product.Version);
        json.WriteString("title", deck.Title);
        json.WriteStartObject("parameters");
        foreach (var parameter in deck.Parameters)
        {
            json.WriteString(parameter.Name, parameter.Text);
        }

        json.WriteEndObject();
        json.WriteChanges(deck);
        json.WriteStartObject("simulation");
        json.WriteString("start", clock.Describe(clock.Start));
        json.WriteResults([new("duration", Seconds(clock.End - clock.Start)), new("step", Seconds(clock.Step))]);
        json.WriteEndObject();
        json.WriteObjects("months", result.Months, month =>
        {
            json.WriteString("month", month.Start.ToString("yyyy-MM", CultureInfo.InvariantCulture));
            json.WriteStartObject("results");
            json.WriteResults(month.Results);
            json.WriteEndObject();
        });
        WriteLedger(json);
        Verification?.WriteJson(json);
    });

    /// <summary>Writes the results, the months and the sources as plain text.</summary>
    public void WriteText(TextWriter writer)
    {
        writer.WriteLine(TextTable.Printable(deck.Title));
        if (result.Months.Count > 0)
        {
            writer.WriteLine($"{Span(clock.End - clock.Start)} from {clock.Describe(clock.Start)[..^3]}, in steps of {Span(clock.Step)}");
        }

        if (deck.Changes.Count > 0)
        {
            writer.WriteLine(TextTable.Printable(
                $"With {string.Join(", ", deck.Changes.Select(change => $"{change.Name.TrimStart('-')} = {change.Value}"))}"));
        }

        writer.WriteLine();
        TextTable.Of(result.Results).WriteTo(writer);
        if (result.Months is [{ Results.Count: > 0 }, _, ..])
        {
            writer.WriteLine();
            Months().WriteTo(writer);
        }

        var outside = result.Balance.Outside.Select(name => $"{name}: It has no energy balance, and stands outside the ledger.");
        foreach (var (index, note) in result.Notes.Concat(outside).Index())
        {
            writer.WriteLine((index == 0 ? "\n" : "") + TextTable.Printable(note));
        }

        Verification?.WriteText(writer, clock);
    }

    /// <summary>A length of time in the largest unit that it fills evenly.</summary>
    internal static string Span(double seconds)
    {
        var (length, unit) = new (double Length, string Unit)[] { (Clock.Day, "d"), (3600, "h"), (60, "min") }
            .FirstOrDefault(each => seconds % each.Length == 0, (1, "s"));
        return string.Create(CultureInfo.InvariantCulture, $"{seconds / length} {unit}");
    }

    private static Quantity Seconds(double value) => new(value, Unit.Parse("s"));

    private TextTable Months()
    {
        double ScaleOf(string name) => TextTable.ScaleOf(result.Months.Select(month => month.Results[name].Value));
        var columns = result.Months[0].Results.Select(each => (Name: each.Key, each.Value.Unit, Scale: ScaleOf(each.Key))).ToList();
        var format = result.Months[0].Start.Year == result.Months[^1].Start.Year ? "MMM" : "MMM yyyy";
        var table = new TextTable();
        table.Add(["month", .. columns.Select(column => column.Name)]);
        table.Add(["", .. columns.Select(column => column.Unit.Symbol)]);
        foreach (var month in result.Months)
        {
            var cells = columns.Select(column => TextTable.Number(month.Results[column.Name].Value, column.Scale));
            table.Add([month.Start.ToString(format, CultureInfo.InvariantCulture), .. cells]);
        }

        return table;
    }

    private void WriteLedger(Utf8JsonWriter json)
    {
        json.WriteStartObject("ledger");
        json.WriteString("unit", "kWh");
        json.WriteNumberOrNull("throughput", result.Balance.Throughput / JoulesPerKilowattHour);
        json.WriteObjects("lines", result.Balance.Lines, line =>
        {
            json.WriteString("component", line.Component);
            json.WriteString("kind", Naming.Key(line.Kind.ToString()));
            json.WriteString("item", line.Item);
            json.WriteNumberOrNull("energy", line.Energy / JoulesPerKilowattHour);
        });
        json.WriteStrings("outside", result.Balance.Outside);
        json.WriteEndObject();
    }
}
