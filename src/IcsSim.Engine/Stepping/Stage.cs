namespace IcsSim.Engine;

/// <summary>A block of the schedule as the step loop runs it: a stretch of operations, a loop, or one controller's revision.</summary>
internal sealed class Stage(Block block, Call calls)
{
    public Block Block { get; } = block;

    public Call Calls { get; } = calls;

    public Stage? Next { get; private set; }

    public Loop? Loop { get; private init; }

    public Controller? Controller { get; private init; }

    /// <summary>For a controller: the first stage that reads its outputs. The stages before that stand when it revises them.</summary>
    public Stage? FirstAffected { get; private set; }

    /// <summary>The step's limit as the stages before this one left it.</summary>
    public double LimitBefore { get; set; }

    /// <summary>The first of a model's stages; null if it has none.</summary>
    public static Stage? Of(Model model)
    {
        var stages = new List<Stage>();
        var firstReaders = new int[model.Signals.Count];
        Array.Fill(firstReaders, int.MaxValue);
        var index = 0;
        foreach (var block in model.Blocks)
        {
            Call calls = null!;
            for (var i = block.Operations.Count - 1; i >= 0; i--)
            {
                calls = Call.Of(block.Operations[i], index + i, model.Values, calls);
                block.Operations[i].Reads.ForEach(slot => firstReaders[slot] = Math.Min(firstReaders[slot], stages.Count));
            }

            index += block.Operations.Count;
            var controller = block.Operations[0] is { Kind: OperationKind.Revise } revise ? revise.Part : null;
            var stage = new Stage(block, calls)
            {
                Loop = block.Tears.Count > 0 ? new Loop(block, calls, model) : null,
                Controller = (Controller?)controller?.Instance,
            };
            stages.LastOrDefault()?.Next = stage;
            stages.Add(stage);
            var affected = stages.Count - 1;
            controller?.Outputs.ForEach(output => affected = Math.Min(affected, firstReaders[output.Slot]));
            stage.FirstAffected = stages[affected];
        }

        return stages.FirstOrDefault();
    }
}
