using IcsSim.Learning.Columns;
using IcsSim.Learning.Models;
using IcsSim.Learning.Regression;

namespace IcsSim.Learning.Serving;

/// <summary>A regression or network, as a component sees it.</summary>
internal sealed class RegressionModel(RegressionPredictor predictor, double? step) : IModel
{
    public double? Step => step;

    public bool IsDynamic => predictor.IsDynamic;

    public IReadOnlyList<ModelColumn> Drivers { get; } = Array.ConvertAll(predictor.Signature.Drivers, driver => driver.Column);

    public IReadOnlyList<ModelColumn> Inputs { get; } = Array.ConvertAll(predictor.Signature.Inputs, input => input.Column);

    public IReadOnlyList<ModelColumn> Outputs { get; } = Array.ConvertAll(predictor.Signature.Outputs, output => output.Column);

    public IReadOnlyList<ModelColumn?> States { get; } = Array.ConvertAll(predictor.Signature.States, state => state?.Column);

    public IModel WithRange(ModelColumn column, double min, double max)
    {
        if (!(max > min) || !Inputs.Concat(Outputs).Contains(column))
        {
            throw new ArgumentException("Expected one of the model's inputs or outputs, and a minimum below the maximum.");
        }

        Interval Choose(Variable variable, Interval own) => variable.Name == column.Name ? new Interval(min, max) : own;
        return new RegressionModel(
            predictor with
            {
                InputRanges = [.. predictor.Signature.Inputs.Zip(predictor.InputRanges, Choose)],
                OutputRanges = [.. predictor.Signature.Outputs.Zip(predictor.OutputRanges, Choose)],
            },
            step);
    }

    public IModelRun Start() => new Run(predictor);

    private sealed class Run(RegressionPredictor predictor) : IModelRun
    {
        private readonly ModelRunner runner = new(predictor);
        private readonly RangeWatch ranges = new(predictor.Signature.Inputs, predictor.InputRanges);
        private readonly Dictionary<string, Variable> byName =
            predictor.Signature.States.OfType<Variable>().Concat(predictor.Signature.Drivers).ToDictionary(column => column.Name);

        public ReadOnlySpan<double> Outputs => runner.Outputs;

        public bool IsExtrapolating => ranges.IsOutside(runner.Row);

        public double this[ModelColumn state] => runner[byName[state.Name]];

        public void Prime(ReadOnlySpan<double> drivers, ReadOnlySpan<double> states, DateTime time) => runner.Prime(drivers, states, time);

        public void Correct(ModelColumn column, double value) => runner.Correct(byName[column.Name], value);

        public void Predict(ReadOnlySpan<double> drivers, DateTime time) => runner.Predict(drivers, time);

        public void Accept()
        {
            ranges.Check(runner.Row);
            runner.Accept();
        }

        public void Report(ComponentContext context) => ranges.Report(context);
    }
}
