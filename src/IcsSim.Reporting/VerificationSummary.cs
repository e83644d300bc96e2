using System.Globalization;
using System.Text.Json;

namespace IcsSim.Reporting;

/// <summary>What <c>run --verify</c> adds to a run's text, its JSON and its report.</summary>
internal static class VerificationSummary
{
    private const string Alignment = "llr";
    private const string SignedPercent = "+0.00 %;-0.00 %;0.00 %";

    public static void WriteJson(this Verification verification, Utf8JsonWriter json)
    {
        json.WriteStartObject("verification");
        json.WriteBoolean("refined", verification.FinerStep is not null);
        json.WriteResults([new("finer_step", new Quantity(verification.FinerStep ?? double.NaN, Unit.Parse("s")))]);
        json.WriteStartObject("results");
        foreach (var change in verification.Changes)
        {
            json.WriteStartObject(change.Name);
            json.WriteNumberOrNull("value", change.Value.Value);
            json.WriteNumberOrNull("finer_value", change.FinerValue.Value);
            json.WriteNumberOrNull("change", change.Change);
            json.WriteString("unit", change.Value.Unit.Symbol);
            json.WriteNumberOrNull("relative_change", change.RelativeChange);
            json.WriteBoolean("large", change.IsLarge);
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteStrings("warnings", verification.Warnings);
        json.WriteStrings("notes", verification.Notes);
        json.WriteEndObject();
    }

    public static void WriteText(this Verification verification, TextWriter writer, Clock clock)
    {
        writer.WriteLine();
        writer.WriteLine(TextTable.Printable(string.Join('\n', Account(verification, clock))));
        if (verification.FinerStep is { } finerStep)
        {
            var table = new TextTable(Alignment);
            table.Add("result", "unit", $"at {Span(clock.Step)}", $"at {Span(finerStep)}", "change", "relative");
            foreach (var change in verification.Changes)
            {
                table.Add([change.Name, change.Value.Unit.Symbol, .. Cells(change)]);
            }

            writer.WriteLine();
            table.WriteTo(writer);
        }
    }

    public static void AddTo(this Verification verification, ReportPage page, Clock clock)
    {
        page.Section("Numerical error");
        page.Paragraph(string.Join(' ', Account(verification, clock)));
        if (verification.FinerStep is { } finerStep)
        {
            page.Table("The results at both steps", Alignment,
            [
                ["Result", "Unit", $"At {Span(clock.Step)}", $"At {Span(finerStep)}", "Change", "Relative", ""],
                .. verification.Changes.Select(string[] (change) =>
                    [Labels.Of(change.Name), Labels.Of(change.Value.Unit), .. Cells(change)]),
            ]);
        }
    }

    private static IEnumerable<string> Account(Verification verification, Clock clock) => verification.FinerStep is { } finerStep
        ? [
            $"The deck was run again in steps of {Span(finerStep)}, {Math.Round(clock.Step / finerStep)} times shorter.",
            "Shorter steps also follow the sun more closely and find sharper peaks. A model with a step of its own keeps it.",
            .. verification.Notes,
        ]
        : verification.Warnings;

    private static string Span(double seconds) => RunSummary.Span(Math.Round(seconds, 3));

    // A change has the decimals of its values, so that one too small to show reads as zero.
    private static string[] Cells(ResultChange change)
    {
        var scale = TextTable.ScaleOf([change.Value.Value, change.FinerValue.Value]);
        var moved = TextTable.Number(change.Change, scale);
        return
        [
            TextTable.Number(change.Value.Value, scale),
            TextTable.Number(change.FinerValue.Value, scale),
            change.Change > 0 && moved.AsSpan().ContainsAnyInRange('1', '9') ? $"+{moved}" : moved,
            double.IsFinite(change.RelativeChange) ? change.RelativeChange.ToString(SignedPercent, CultureInfo.InvariantCulture) : "",
            change.IsLarge ? "large" : "",
        ];
    }
}
