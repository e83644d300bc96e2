namespace IcsSim.Engine;

/// <summary>
/// Checks the first law. Components report stored heat and heat across the boundary; the ledger adds the enthalpy of the streams
/// itself. Each account's residual is taken day by day without sign, so that errors cannot cancel; the plant's residual is at most
/// their sum.
/// </summary>
internal sealed class Ledger
{
    public const double WarnAbove = 1e-6;
    public const double FailAbove = 1e-3;

    // With next to no throughput, rounding in the stored heat would otherwise pass for a leak.
    private const double RoundingShare = 1e-6;

    private readonly SignalTable signals;
    private readonly List<Stream> products = [];
    private readonly Account[] accounts;
    private readonly List<Outflows> outflows = [];
    private double throughput;
    private double magnitude;

    public Ledger(List<Part> parts, List<Circuit> circuits, SignalTable signals)
    {
        this.signals = signals;
        var entries = parts.ToDictionary(part => part, part => part.Outputs
            .Where(output => output.Ledger != LedgerEntry.None)
            .Select(output =>
                new Entry(
                    part.Name, output.Ledger == LedgerEntry.Gain ? BalanceKind.Gain : BalanceKind.Loss, output.Key,
                    [new Addend(output.Slot, 1)]))
            .ToList());
        foreach (var circuit in circuits)
        {
            AddCircuit(circuit, entries);
        }

        accounts = [.. parts.Select(part => new Account(part, [.. entries[part]]))];
    }

    /// <summary>The slots of each stream, and the one in which the ledger expects the integral of their product.</summary>
    public IReadOnlyList<Stream> Streams => products;

    /// <summary>Notes the stored heat at the start of the run.</summary>
    public void Open()
    {
        foreach (var account in accounts)
        {
            account.StoredAtStart = account.Stored = account.Part.Instance.StoredEnergy;
        }
    }

    /// <summary>Books a period, given the integrals of the signals over it.</summary>
    public void Close(double[] integrals, double start)
    {
        foreach (var account in accounts)
        {
            var stored = account.Part.Instance.StoredEnergy;
            var (residual, moved) = (account.Stored - stored, Math.Abs(stored - account.Stored));
            foreach (var entry in account.Entries)
            {
                var energy = entry.Book(integrals);
                residual += entry.Kind == BalanceKind.Gain ? energy : -energy;
                moved += entry.Kind != BalanceKind.ToCircuit || account.Part.IsOutsideLedger ? Math.Abs(energy) : 0;
            }

            (account.Stored, throughput, magnitude) = (stored, throughput + (moved / 2), magnitude + Math.Abs(stored));
            account.Add(account.Part.IsOutsideLedger ? 0 : residual, start);
        }

        foreach (var each in outflows)
        {
            throughput += each.Book(integrals) / 2;
        }

        foreach (var stream in products)
        {
            magnitude += Math.Abs(integrals[stream.Product]) * Fluid.Water.SpecificHeat;
        }
    }

    /// <summary>The whole run's balance. A leak is a warning, and a large one fails the run.</summary>
    public EnergyBalance Conclude(Clock clock, RunNotes notes)
    {
        var unexplained = accounts.Sum(account => account.Unexplained);
        var residual = unexplained == 0 ? 0 : unexplained / Math.Max(Math.Max(throughput, RoundingShare * magnitude), double.Epsilon);
        if (!(residual <= WarnAbove))
        {
            var worst = accounts.MaxBy(account => double.IsNaN(account.Unexplained) ? double.PositiveInfinity : account.Unexplained)!;
            var message = "The energy ledger does not close: "
                + $"'{worst.Part.Name}' ({worst.Part.Type.Name}) {(worst.Net > 0 ? "loses" : "makes")} {worst.Unexplained / 3.6e6:G4} kWh "
                + $"that it does not account for, most on {clock.Describe(worst.WorstPeriod)[..10]}. "
                + $"The residual is {residual:G3} of the throughput.";
            notes.Warnings.Add(residual <= FailAbove ? message : throw new SimulationException(message));
        }

        var lines = accounts
            .SelectMany(account => account.Entries.Select(entry => entry.Line).Concat(account.Stored == 0 && account.StoredAtStart == 0
                ? []
                : [new BalanceLine(account.Part.Name, BalanceKind.Stored, "stored", account.Stored - account.StoredAtStart)]))
            .Concat(outflows.SelectMany(each => each.Ends).Select(end => end.Entry.Line));
        return new EnergyBalance(
            [.. lines],
            throughput,
            residual,
            [.. accounts.Where(account => account.Part.IsOutsideLedger).Select(account => account.Part.Name)]);
    }

    private void AddCircuit(Circuit circuit, Dictionary<Part, List<Entry>> entries)
    {
        var (specificHeat, name) = (circuit.Fluid.SpecificHeat, circuit.Name);
        var known = new Dictionary<(int, int), int>();
        Addend Enthalpy(int flow, int temperature, int sign)
        {
            if (!known.TryGetValue((flow, temperature), out var slot))
            {
                known[(flow, temperature)] = slot = signals.Add($"the enthalpy at {signals[temperature].Name}", Unit.None).Slot;
                products.Add(new Stream(flow, temperature, slot));
            }

            return new Addend(slot, sign * specificHeat);
        }

        IEnumerable<Addend> Carried(IEnumerable<Edge> edges, int sign) =>
            edges.Select(edge => Enthalpy(edge.Flow, edge.Temperature, sign));
        List<Addend> supplied = [.. Carried(circuit.Edges.Where(edge => edge.Source is not null), 1)];
        var (entering, leaving) = (circuit.Edges.ToLookup(edge => edge.To), circuit.Edges.ToLookup(edge => edge.From));
        foreach (var passage in circuit.Passages.Where(passage => !passage.EndsCircuit && passage.Junction is null))
        {
            Addend[] makeUp = passage.MakeUp < 0
                ? []
                : [Enthalpy(passage.OutletFlow, passage.MakeUp, -1), Enthalpy(passage.InletFlow, passage.MakeUp, 1)];
            supplied.AddRange(makeUp.Select(term => term with { Factor = -term.Factor }));
            Addend[] given = passage.Role == PassageRole.Junction
                ? [.. Carried(leaving[passage], 1), .. Carried(entering[passage], -1)]
                : [Enthalpy(passage.OutletFlow, passage.Outlet, 1), Enthalpy(passage.InletFlow, passage.Inlet, -1), .. makeUp];
            entries[passage.Owner].Add(new Entry(passage.Owner.Name, BalanceKind.ToCircuit, name, given));
        }

        outflows.Add(new Outflows([.. supplied], [.. circuit.Passages.Where(passage => passage.EndsCircuit).Select(end =>
            new Outflow(end.InletFlow, new Entry(end.Owner.Name, BalanceKind.Delivered, name, [.. Carried(end.Entering, 1)])))]));
    }

    private static double Sum(Addend[] terms, double[] integrals)
    {
        var energy = 0.0;
        foreach (var (slot, factor) in terms)
        {
            energy += factor * integrals[slot];
        }

        return energy;
    }

    public sealed record Stream(int Flow, int Temperature, int Product);

    private sealed record Addend(int Slot, double Factor);

    private sealed record Outflow(int Flow, Entry Entry);

    /// <summary>The taps and drains of a circuit. Each delivers its enthalpy less its share, by mass, of what the mains supplied.</summary>
    private sealed record Outflows(Addend[] Supplied, Outflow[] Ends)
    {
        /// <summary>Returns the sum without sign.</summary>
        public double Book(double[] integrals)
        {
            double supplied = Sum(Supplied, integrals), mass = 0, moved = 0;
            foreach (var (flow, _) in Ends)
            {
                mass += integrals[flow];
            }

            foreach (var (flow, entry) in Ends)
            {
                moved += Math.Abs(entry.Book(integrals, less: mass > 0 ? supplied * (integrals[flow] / mass) : 0));
            }

            return moved;
        }
    }

    private sealed class Entry(string component, BalanceKind kind, string item, Addend[] terms)
    {
        private double total;

        public BalanceKind Kind => kind;

        public BalanceLine Line => new(component, kind, item, total);

        public double Book(double[] integrals, double less = 0)
        {
            var energy = Sum(terms, integrals) - less;
            total += energy;
            return energy;
        }
    }

    private sealed class Account(Part part, Entry[] entries)
    {
        private double worst;

        public Part Part { get; } = part;

        public Entry[] Entries { get; } = entries;

        public double StoredAtStart { get; set; }

        public double Stored { get; set; }

        public double Unexplained { get; private set; }

        public double Net { get; private set; }

        public double WorstPeriod { get; private set; }

        public void Add(double residual, double start)
        {
            (Unexplained, Net) = (Unexplained + Math.Abs(residual), Net + residual);
            if (Math.Abs(residual) > worst)
            {
                (worst, WorstPeriod) = (Math.Abs(residual), start);
            }
        }
    }
}
