using System.Text.Json;

namespace IcsSim.Reporting;

/// <summary>What plant.js needs to draw a deck: its components, the pipes between them, and which component reads which.</summary>
internal static class PlantDiagram
{
    private const int MostParts = 80;

    private static readonly string[] Sizes = ["area", "volume", "length", "setpoint", "daily", "tilt", "azimuth", "file"];

    public static void AddTo(ReportPage page, Model model)
    {
        var parts = model.Parts.Where(part => part.Instance is not Assessment).ToList();
        if (parts.Count > MostParts)
        {
            page.Paragraph($"The plant has {parts.Count} components, which are too many to draw.");
        }

        if (parts.Count is 0 or > MostParts)
        {
            return;
        }

        var store = StoreProfile.StoreOf(model);
        var caption = new Caption("", "Solid lines are pipes, in a colour for each circuit. Dashed lines are the main signals.");
        page.Chart("plant", caption, json => WriteData(json, model, parts, store));
    }

    private static void WriteData(Utf8JsonWriter json, Model model, List<Part> parts, Part? store)
    {
        json.WriteObjects("parts", parts, part =>
        {
            json.WriteString("name", part.Name);
            json.WriteString("type", part.Type.Name);
            json.WriteString("role", part.Type.Name == store?.Type.Name ? "store" : RoleOf(part));
            json.WriteStrings("sizes", Sizes.Select(key => part.Node[key]).OfType<YamlScalar>().Take(2)
                .Select(size => DeckBlocks.Setting(size, model.Deck)));
            json.WriteStrings("reads", parts.Where(other => other != part && Reads(part, other)).Select(other => other.Name));
        });
        json.WriteObjects("pipes", PipesOf(model), pipe =>
        {
            json.WriteString("from", pipe.From.Name);
            json.WriteString("fromPort", pipe.FromPort);
            json.WriteString("to", pipe.To.Name);
            json.WriteString("toPort", pipe.ToPort);
            json.WriteNumber("circuit", pipe.Circuit);
            json.WriteBoolean("closed", pipe.IsClosed);
        });
    }

    private static IEnumerable<Pipe> PipesOf(Model model)
    {
        static string? Port(PartPassage? passage) => passage == passage?.Owner.MainPassage ? null : passage?.Key;
        return model.Circuits.SelectMany((circuit, index) => circuit.Edges.Where(edge => !edge.IsInner).Select(edge =>
            new Pipe(edge.Source ?? edge.From!.Owner, Port(edge.From), edge.To.Owner, Port(edge.To), index, circuit.IsClosed)));
    }

    private static string RoleOf(Part part) =>
        part.Instance is IClimate or ISurface || (part.Passages.Count > 0 && part.References.Exists(other => other.Instance is ISurface))
            ? "sun"
        : part is { Passages: [{ Role: PassageRole.Junction }] } ? "junction"
        : part.Instance is IWaterSource || part.Passages.Exists(passage => passage.EndsCircuit) ? "water"
        : part.Passages.Count == 0 ? "signal"
        : part.Outputs.Exists(output => output.Ledger == LedgerEntry.Gain) && part.Passages[0].Role != PassageRole.Pump ? "heat"
        : "piping";

    private static bool Reads(Part part, Part other) => part.References.Contains(other)
        || part.Inputs.Exists(input => input.Node is YamlScalar { Text: ['=', ..] expression } && Names(expression, other.Name));

    private static bool Names(string expression, string component)
    {
        var lead = component + ".";
        for (var at = 0; (at = expression.IndexOf(lead, at + 1, StringComparison.Ordinal)) > 0;)
        {
            if (!Naming.IsNamePart(expression[at - 1]) && expression[at - 1] != '.')
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>An edge of the flow network. A port is named only where its component has several.</summary>
    private sealed record Pipe(Part From, string? FromPort, Part To, string? ToPort, int Circuit, bool IsClosed);
}
