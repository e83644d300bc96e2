namespace IcsSim.Plugins.Thermal;

[Component("flat-plate", "Another name for 'collector', with the same keys and the same results.")]
internal sealed class FlatPlateCollector : Collector;
