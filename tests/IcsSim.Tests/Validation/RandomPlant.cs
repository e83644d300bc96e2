namespace IcsSim.Tests.Validation;

/// <summary>
/// A deck of random size and layout, from a seed: one or two fields, direct, on a coil or through an exchanger; one tank, or two in series
/// or in parallel; with or without pipes, heat capacity, a bypass, elements on timers, a high limit and a recirculation.
/// </summary>
internal sealed class RandomPlant
{
    public const double Mains = 12;

    /// <summary>The results that are energies.</summary>
    public static readonly string[] Energies = ["load", "auxiliary", "collected", "tank_loss", "pipe_loss", "dumped", "pumping"];

    private readonly Random random;
    private readonly List<string> components = [], circuits = [], collectors = [], pipes = [], pumps = [], tanks = [];

    public RandomPlant(int seed, int days)
    {
        random = new Random(seed);
        var start = $"{random.Next(1, 13)}-01";
        var (layout, area) = (Pick("direct", "direct", "coil", "coil", "exchanger"), Between(1.5, 14));
        Add("weather", $"type: weather, file: {Pick("athens", "larnaca", "algiers")}");
        AddTank("tank", layout == "coil" ? $"coils: {{ solar: {{ ua: {area * Between(40, 200)} W/K }} }}"
            : $"ports: {{ solar: {{ inlet: {Pick("1", "1", "0.6", "0.25")}, outlet: 0, stratifier: {Pick("false", "false", "true")} }} }}");
        AddSolarSide(layout, area);
        AddLoadSide();
        Yaml = $$"""
            icssim: 1
            simulation: { start: {{start}}, duration: {{days}} d }
            components:
            {{string.Join("\n", components)}}
            circuits:
            {{string.Join("\n", circuits.Select(line => $"  - {line}"))}}
            results:
              load: = total(taps.power)
              auxiliary: = total(heater.power) + {{Total(tanks, "element_power")}}
              solar_fraction: = 1 - auxiliary / (load + {{Total(pipes.FindAll(pipe => pipe is "supply" or "back"), "loss")}})
              collected: = {{Total(collectors, "gain")}}
              tank_loss: = {{Total(tanks, "loss")}}
              pipe_loss: = {{Total(pipes, "loss")}}
              dumped: = {{Total(tanks, "dumped")}}
              pumping: = {{Total(pumps, "power")}}
              hottest: = max(max(0 degC, {{string.Join(", ", tanks.Select(tank => $"{tank}.top_temperature"))}}))
              coldest: = min(min(100 degC, {{string.Join(", ", tanks.Select(tank => $"{tank}.bottom_temperature"))}}))
              coldest_return: = min(if(tank.solar.flow > 0, tank.solar.inlet_temperature, 100 degC))
            """;
    }

    public string Yaml { get; }

    private static string Total(List<string> names, string output) =>
        $"total({string.Join(" + ", names.Select(name => $"{name}.{output}").Prepend("0 W"))})";

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private bool OneIn(int count) => random.Next(count) == 0;

    private double Between(double low, double high) => Math.Round(low * Math.Pow(high / low, random.NextDouble()), 4);

    private string Add(string name, string settings, List<string> kind = null)
    {
        components.Add($"  {name}: {{ {settings} }}");
        kind?.Add(name);
        return name;
    }

    private string AddPump(string name, double flow, string running) =>
        Add(name, $"type: pump, flow: {flow} kg/s, rated_power: 40 W, running: \"= {running}\"", pumps);

    private string AddPipe(string name, string ambient) => Add(
        name, $"type: pipe, length: {Between(2, 25)} m, loss_per_length: 0.2 W/mK, ambient: {ambient}{Pick("", ", diameter: 16 mm")}", pipes);

    private string AddTimer(string name)
    {
        var (from, minutes) = (random.Next(24 * 60), (int)Between(25, 600));
        return Add(name, $"type: timer, periods: [{{ from: \"{TimeSpan.FromMinutes(from):hh\\:mm}\", "
            + $"until: \"{TimeSpan.FromMinutes((from + minutes) % (24 * 60)):hh\\:mm}\", days: {Pick("mon-sun", "weekdays")} }}]") + ".on";
    }

    private void AddTank(string name, string fittings)
    {
        var element = OneIn(2) ? "" : $", element: {{ power: {Between(1.5, 4)} kW, height: {Pick("0.5", "0.7")}, setpoint: 55 degC }}"
            + (OneIn(2) ? "" : $", element_enabled: = {(OneIn(2) ? AddTimer($"{name}_timer") : "time.hour > 4.2 and time.hour < 6.7")}");
        Add(name, $"type: tank, volume: {Between(60, 900)} l, nodes: {Pick("1", "2", "5", "10", "10", "30")}, {fittings}{element}", tanks);
    }

    private void AddSolarSide(string layout, double area)
    {
        var (fields, off, flow) = (Pick("one", "one", "two pumps", "diverter"), random.Next(5), area * Between(0.003, 0.03));
        var limit = Pick("", $", high_limit: {random.Next(60, 90)} degC{Pick("", ", limit_sensor: = tank.top_temperature")}");
        var curve = $"eta0: 0.75, a1: {Between(1.5, 7)} W/m2K, a2: {Pick("0", "0.015")} W/m2K2, a5: {Pick("0", "7")} kJ/m2K, b0: 0.15, "
            + $"rated_on: {Pick("inlet", "mean")}";
        string Field(string name, double share)
        {
            Add($"{name}_roof", $"type: surface, tilt: {random.Next(10, 80)} deg, azimuth: {random.Next(90, 270)} deg");
            return Add(name, $"type: flat-plate, surface: {name}_roof, area: {share * area} m2, {curve}", collectors);
        }

        string Control(string field) => Add($"{field}_control", $"type: differential-controller, hot: = {field}.outlet_temperature, "
            + $"cold: = tank.bottom_temperature, turn_on: {off + random.Next(8)} K, turn_off: {off} K{limit}") + ".running";
        var (store, running) = (layout == "exchanger" ? "exchanger.hot" : "tank.solar", Control("a"));
        var (up, down) = OneIn(2) ? ("", "") : ($"{AddPipe("up", "= weather.air_temperature")} -> ", $"{AddPipe("down", "= weather.air_temperature")} -> ");
        if (fields == "one")
        {
            circuits.Add($"{store} -> {AddPump("pump", flow, running)} -> {up}{Field("a", 1)} -> {down}{store}");
        }
        else if (fields == "diverter")
        {
            Add("split", $"type: diverter, shares: {{ a: {random.Next(40, 70)} %, b: rest }}");
            circuits.AddRange($"{store} -> {AddPump("pump", flow, running)} -> {up}split", $"split.a -> {Field("a", 0.6)} -> join", $"split.b -> {Field("b", 0.4)} -> join");
            circuits.Add($"{Add("join", "type: tee")} -> {down}{store}");
        }
        else
        {
            var second = Control("b");
            circuits.AddRange(
                $"{Add("join", "type: tee")} -> {down}{store} -> {up}{Add("split", "type: tee")}",
                $"split -> {AddPump("pump", 0.6 * flow, running)} -> {Field("a", 0.6)} -> join",
                $"split -> {AddPump("second", 0.4 * flow, second)} -> {Field("b", 0.4)} -> join");
            running = $"{running} or {second}";
        }

        if (layout == "exchanger")
        {
            Add("exchanger", $"type: heat-exchanger, {Pick("effectiveness: 0.7", $"ua: {100 * area} W/K")}");
            circuits.Add($"tank.solar -> {AddPump("inner", area * Between(0.003, 0.02), running)} -> exchanger.cold -> tank.solar");
        }
    }

    private void AddLoadSide()
    {
        Add("mains", $"type: mains, temperature: {Mains} degC");
        Add("heater", "type: heater, setpoint: 50 degC");
        Add("taps", $"type: draw, profile: {Pick("eu-l", "evening", "stochastic", "hourly")}, daily: {Between(80, 500)} l");
        var (stores, hot) = (Pick("one", "one", "series", "parallel"), "tank.load");
        if (stores != "one")
        {
            AddTank("other", "u: 0.7 W/m2K");
            hot = stores == "series" ? "tank.load -> other.load" : $"{Add("share", "type: diverter, shares: { main: 70 %, other: rest }")}.main -> tank.load -> both";
            circuits.AddRange(stores == "series" ? [] : [$"share.other -> other.load -> {Add("both", "type: tee")}"]);
        }

        if (OneIn(2))
        {
            circuits.Add($"mains -> {hot} -> {Add("valve", "type: tempering-valve, setpoint: 50 degC")} -> heater -> taps");
            return;
        }

        Add("valve", "type: mixing-valve, setpoint: 50 degC");
        circuits.AddRange($"mains -> {Add("feed", "type: tee")} -> {hot} -> valve.hot", "feed -> valve.cold");
        if (OneIn(3))
        {
            circuits.Add("valve -> heater -> taps");
            return;
        }

        var circulator = AddPump("circulator", Between(0.005, 0.04), OneIn(2) ? "1" : AddTimer("circulation"));
        circuits.Add($"valve -> heater -> {AddPipe("supply", "18 degC")} -> {Add("rooms", "type: tee")} -> taps");
        circuits.Add($"rooms -> {circulator} -> {AddPipe("back", "18 degC")} -> feed");
    }
}
