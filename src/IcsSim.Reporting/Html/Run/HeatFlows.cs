namespace IcsSim.Reporting;

/// <summary>
/// The ledger as the graph of a Sankey diagram. Components and circuits are its inner nodes, and each passes on what it receives.
/// No flow is negative, and none leads round in a circle.
/// </summary>
internal sealed class HeatFlows
{
    private const double JoulesPerKilowattHour = 3.6e6;

    // Shares of the throughput. Below the first a flow is rounding; below the second it is too thin for a label of its own.
    private const double Negligible = 1e-9;
    private const double Thin = 2e-3;

    private const int MostLines = 200;

    private readonly EnergyBalance balance;
    private readonly Dictionary<string, Node> inner = [];
    private readonly Dictionary<string, string> circuitLabels = [];
    private readonly Node otherGains = new("Other sources", "gain");
    private readonly Node otherLosses = new("Other", "loss");
    private bool hasNetted;

    private HeatFlows(Model model, EnergyBalance balance)
    {
        this.balance = balance;
        foreach (var circuit in model.Circuits)
        {
            var driver = circuit.Passages.FirstOrDefault(passage => passage.Role == PassageRole.Pump)
                ?? circuit.Passages.FirstOrDefault(passage => passage.Port.Duct?.Heights is not null) ?? circuit.Passages[0];
            circuitLabels[circuit.Name] = circuit.Passages.FirstOrDefault(passage => passage.EndsCircuit) is { } end
                ? $"Line to {end.Name}"
                : $"Loop of {driver.Name}";
        }

        foreach (var line in balance.Lines)
        {
            Book(line);
        }

        foreach (var node in inner.Values)
        {
            Close(node);
        }

        while (FindCircle() is { } circle)
        {
            Cancel(circle);
        }

        foreach (var node in inner.Values)
        {
            Bypass(node);
        }
    }

    /// <summary>In J.</summary>
    private List<Flow> Flows { get; } = [];

    public static void AddTo(ReportPage page, Model model, EnergyBalance balance)
    {
        if (balance.Lines.Count > MostLines)
        {
            page.Paragraph($"The ledger has {balance.Lines.Count} lines, which are too many to draw; summary.json lists them.");
        }
        else if (new HeatFlows(model, balance) is { Flows.Count: > 0 } graph)
        {
            graph.Draw(page);
        }
    }

    private void Draw(ReportPage page)
    {
        var text = $"Over the whole run. The ledger leaves {TextTable.Number(balance.Residual)} of the throughput unexplained."
            + (hasNetted ? " Heat that went round in a circle is left out." : "");
        var nodes = Flows.SelectMany(flow => new[] { flow.From, flow.To }).Distinct().ToList();
        page.Chart("sankey", new Caption("Where the heat came from and went", text), json =>
        {
            json.WriteObjects("nodes", nodes, node =>
            {
                json.WriteString("label", node.Label);
                json.WriteString("role", node.Role);
            });
            json.WriteObjects("flows", Flows, flow =>
            {
                json.WriteNumber("from", nodes.IndexOf(flow.From));
                json.WriteNumber("to", nodes.IndexOf(flow.To));
                json.WriteNumberOrNull("energy", flow.Energy / JoulesPerKilowattHour);
            });
        });
    }

    private void Book(BalanceLine line)
    {
        var (energy, name, item) = (line.Energy, line.Component, line.Item.Replace('_', ' '));
        Node Component() => Inner(name, name, "component");
        Node Circuit() => Inner(line.Item, circuitLabels[line.Item], "circuit");
        switch (line.Kind)
        {
            case BalanceKind.ToCircuit:
                Add(Component(), Circuit(), energy);
                break;
            case BalanceKind.Gain:
                Leave(Component(), -energy, new Node($"{name} {item}{(energy < 0 ? ", reversed" : "")}", energy < 0 ? "loss" : "gain"));
                break;
            case BalanceKind.Loss:
                Leave(Component(), energy, new Node($"{name} {item}{(energy < 0 ? ", reversed" : "")}", energy < 0 ? "gain" : "loss"));
                break;
            case BalanceKind.Stored:
                Leave(Component(), energy, new Node($"{(energy < 0 ? "Released by" : "Stored in")} {name}", "stored"));
                break;
            default:
                Leave(Circuit(), energy, new Node(energy < 0 ? $"Taken from the water to {name}" : $"Delivered at {name}", "delivered"));
                break;
        }
    }

    private Node Inner(string key, string label, string role) =>
        inner.TryGetValue(key, out var node) ? node : inner[key] = new Node(label, role);

    // Heat leaves the plant at this end, or enters there if it is negative.
    private void Leave(Node from, double energy, Node end) =>
        Add(from, Math.Abs(energy) >= Thin * balance.Throughput ? end : energy < 0 ? otherGains : otherLosses, energy);

    private void Add(Node from, Node to, double energy)
    {
        if (energy < 0)
        {
            Add(to, from, -energy);
        }
        else if (Flows.Find(flow => flow.From == from && flow.To == to) is { } same)
        {
            same.Energy += energy;
        }
        else if (energy > Negligible * balance.Throughput && balance.Throughput > 0)
        {
            Flows.Add(new Flow(from, to) { Energy = energy });
        }
    }

    // What a model outside the ledger gives to a stream has no entry, and neither has a leak.
    private void Close(Node node)
    {
        var surplus = 0.0;
        foreach (var flow in Flows)
        {
            surplus += flow.To == node ? flow.Energy : flow.From == node ? -flow.Energy : 0;
        }

        var cause = balance.Outside.Contains(node.Label) ? "outside the ledger" : "unexplained";
        Leave(node, surplus, new Node($"{node.Label}, {cause}", "unexplained"));
    }

    private List<Flow>? FindCircle()
    {
        // Flows that no other feeds are peeled off. If any remain, going back from one must come round.
        var rest = new List<Flow>(Flows);
        for (var count = -1; count != rest.Count;)
        {
            count = rest.Count;
            var fed = rest.Select(flow => flow.To).ToHashSet();
            rest.RemoveAll(flow => !fed.Contains(flow.From));
        }

        var path = new List<Flow>();
        for (var flow = rest.FirstOrDefault(); flow is not null; flow = rest.Find(earlier => earlier.To == path[^1].From))
        {
            if (path.IndexOf(flow) is >= 0 and var first)
            {
                return path[first..];
            }

            path.Add(flow);
        }

        return null;
    }

    private void Cancel(List<Flow> circle)
    {
        var least = circle.Min(flow => flow.Energy);
        circle.ForEach(flow => flow.Energy -= least);
        Flows.RemoveAll(flow => flow.Energy == 0);
        hasNetted = true;
    }

    // A node with one way in and one way out adds nothing if an end of the diagram already names it. Its thin flows pass to its neighbour.
    private void Bypass(Node node)
    {
        var (ins, outs) = (Flows.FindAll(flow => flow.To == node), Flows.FindAll(flow => flow.From == node));
        if (ins.FindAll(flow => flow.From != otherGains) is not [var inflow]
            || outs.FindAll(flow => flow.To != otherLosses) is not [var outflow]
            || (node.Role != "circuit" && inflow.From.IsInner && outflow.To.IsInner))
        {
            return;
        }

        var (neighbour, energy) = inflow.From.IsInner ? (inflow.From, outflow.Energy) : (outflow.To, inflow.Energy);
        if (neighbour.IsInner || ins.Count + outs.Count == 2)
        {
            Flows.RemoveAll(flow => flow.From == node || flow.To == node);
            Add(inflow.From, outflow.To, energy);
            ins.FindAll(flow => flow != inflow).ForEach(thin => Add(otherGains, neighbour, thin.Energy));
            outs.FindAll(flow => flow != outflow).ForEach(thin => Add(neighbour, otherLosses, thin.Energy));
        }
    }

    private sealed class Node(string label, string role)
    {
        public string Label => label;

        /// <summary>Chooses its colour in sankey.js.</summary>
        public string Role => role;

        public bool IsInner => role is "component" or "circuit";
    }

    private sealed class Flow(Node from, Node to)
    {
        public Node From => from;

        public Node To => to;

        public double Energy { get; set; }
    }
}
