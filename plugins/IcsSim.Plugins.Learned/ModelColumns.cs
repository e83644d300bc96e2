namespace IcsSim.Plugins.Learned;

/// <summary>How a model's columns meet a deck.</summary>
internal static class ModelColumns
{
    /// <summary>Reads a regression or a network.</summary>
    public static IModel ReadRegression(this IModelFiles models, ComponentContext context, FileName file, string property) =>
        models.Read(context, file) is var model and not IStorageModel
            ? model
            : throw context.Error(property, "This is an LR storage model. Run it with 'type: lr-storage'.");

    /// <summary>Whether it measures what the unit does; a temperature is not a difference.</summary>
    public static bool Measures(this ModelColumn column, string unit) => column.Unit.As(Unit.Parse(unit)) == column.Unit;

    /// <summary>A column's name as a deck can write it: <c>heater.temperature</c> becomes <c>heater_temperature</c>.</summary>
    public static string PortName(this ModelColumn column) =>
        (char.IsDigit(column.Name[0]) ? "_" : "")
        + string.Concat(column.Name.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));

    /// <summary>A quantity from the deck in SI units, checked to measure what the column does.</summary>
    public static double ValueOf(this ModelColumn column, Quantity quantity, ComponentContext context, string property)
    {
        try
        {
            return quantity.SiAs(column.Unit);
        }
        catch (FormatException exception)
        {
            throw context.Error(property, $"For '{column.PortName()}': {exception.Message}");
        }
    }
}
