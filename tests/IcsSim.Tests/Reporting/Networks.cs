using System.Text.Json;

namespace IcsSim.Tests.Reporting;

/// <summary>
/// Plants as bare graphs, for the drawing alone. Each paragraph is one circuit, which is open if it has the mains.
/// <c>-></c> is a pipe and <c>~></c> a signal, and a component's name begins with its kind.
/// </summary>
internal static class Networks
{
    private const string Hotel = """
        tank.solar -> tee_split -> pump_east -> field_east -> tee_join -> riser -> diverter
        tee_split -> pump_west -> field_west -> tee_join
        diverter.high -> tank.top
        diverter.low -> tank.middle
        weather ~> roof_east ~> field_east ~> control_east ~> pump_east
        weather ~> roof_west ~> field_west ~> control_west ~> pump_west
        tank ~> control_east
        tank ~> control_west
        tank ~> diverter

        mains -> tee_return -> tee_cold -> tank.load -> valve.hot
        tee_cold -> valve.cold
        valve -> heater -> supply -> tee_taps -> taps
        tee_taps -> pump_ring -> ring -> tee_return
        """;

    private const string ThreeFields = """
        tank.solar -> pump -> split
        split.east -> field_east -> tee_join
        split.south -> field_south -> tee_join
        split.west -> field_west -> tee_join
        split.bypass -> tee_join -> tank.solar
        tank ~> control ~> pump
        field_south ~> control

        mains -> tank.load -> heater -> taps
        """;

    private const string TwoStores = """
        pump -> field -> split
        split.first -> tank_1.solar -> tee_back -> pump
        split.second -> tank_2.solar -> tee_back
        weather ~> roof ~> field

        mains -> share
        share.first -> tank_1.load -> tee_hot -> heater -> tee_floors -> taps_1
        share.second -> tank_2.load -> tee_hot
        tee_floors -> taps_2
        """;

    private const string Oddities = """
        tank.upper -> tank.lower
        tank.lower -> pump -> tank.upper

        mains -> split
        split.a_port_with_a_very_long_name -> constructor.hot
        split.b -> constructor.cold
        constructor -> a_component_with_a_name_that_goes_on_and_on -> taps
        """;

    public static IEnumerable<TestCaseData> All => new Dictionary<string, string>
    {
        ["hotel"] = Hotel,
        ["three fields"] = ThreeFields,
        ["two stores"] = TwoStores,
        ["oddities"] = Oddities,
        ["twenty rows"] = string.Join('\n', Enumerable.Range(1, 20).Select(at => $"tee_cold -> field_{at} -> tee_hot")
            .Append("tee_hot -> tank -> pump -> tee_cold")),
        ["district"] = District(),
    }.Select(network => new TestCaseData(network.Value).SetArgDisplayNames(network.Key));

    /// <summary>The data of the chart, as the report would hold it.</summary>
    public static string ToJson(string network)
    {
        static string? Port(string[] end) => end.ElementAtOrDefault(1);
        static IEnumerable<(string[] From, string[] To)> Links(string text, string arrow) => text.Split('\n')
            .Select(line => Array.ConvertAll(line.Split(arrow), end => end.Split('.'))).SelectMany(ends => ends.Zip(ends.Skip(1)));
        var signals = Links(network, " ~> ").ToList();
        var pipes = network.Split("\n\n").SelectMany((text, circuit) => Links(text, " -> ").Select(link => new
        {
            from = link.From[0],
            fromPort = Port(link.From),
            to = link.To[0],
            toPort = Port(link.To),
            circuit,
            closed = !text.Contains("mains", StringComparison.Ordinal),
        }));
        var parts = Links(network, " -> ").Concat(signals).SelectMany(link => new[] { link.From[0], link.To[0] }).Distinct();
        return JsonSerializer.Serialize(new
        {
            parts = parts.Select(name => new
            {
                name,
                type = name.Split('_')[0],
                role = RoleOf(name.Split('_')[0]),
                sizes = Array.Empty<string>(),
                reads = signals.Where(signal => signal.To[0] == name).Select(signal => signal.From[0]),
            }),
            pipes,
        });
    }

    private static string RoleOf(string kind) => kind switch
    {
        "weather" or "roof" or "field" => "sun",
        "tank" => "store",
        "mains" or "taps" => "water",
        "heater" => "heat",
        "tee" => "junction",
        "control" => "signal",
        _ => "piping",
    };

    // Sixty components: six fields charge one store, which heats five houses.
    private static string District() => string.Join('\n',
    [
        "tee_hot -> riser -> exchanger.hot -> tee_cold",
        "weather ~> roof",
        "tank ~> control_charge ~> pump_charge",
        .. Enumerable.Range(1, 6)
            .Select(at => $"tee_cold -> pump_{at} -> field_{at} -> tee_hot\nroof ~> field_{at} ~> control_{at} ~> pump_{at}"),
        "\ntank.solar -> pump_charge -> exchanger.cold -> tank.solar",
        "\ntank.net -> heater -> tee_flow\ntee_back -> tank.net",
        .. Enumerable.Range(1, 5).Select(at => $"tee_flow -> pump_house_{at} -> tank_{at}.coil -> tee_back"),
        .. Enumerable.Range(1, 5).Select(at => $"\nmains_{at} -> tank_{at}.load -> valve_{at} -> heater_{at} -> taps_{at}"),
    ]);
}
