using IcsSim;

namespace ReadingPlugin;

[Component("log-mean", "The mean of the column 'top' of a log.")]
public sealed class LogMean(ILogFiles logs) : Component
{
    private double mean;

    [Parameter("The log.")] public required FileName File { get; init; }
    [Output("degC", "The mean.")] public Output Mean { get; } = new();

    public override void Initialize(ComponentContext context)
    {
        var log = logs.Read(context, File, new LogFormat { Columns = [new LogColumn("top", "Tank top")] });
        mean = log.Columns[0].As(Unit.Parse("degC")).Average();
    }

    public override void Evaluate(Step step) => Mean.Value = mean;
}
