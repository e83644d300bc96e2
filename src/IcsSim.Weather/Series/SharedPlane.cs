namespace IcsSim.Weather;

/// <summary>A plane's states for a whole year, for the runs of a study. A table does not pay for one run, so the second makes it.</summary>
internal sealed class SharedPlane
{
    // A longer table would be slower to read back than to work out again, and a study may hold many.
    private const int MostRecords = 20_000;

    private readonly Lock gate = new();
    private PlaneState[]? states;
    private bool wasAsked;

    public PlaneState[]? Ask(int records, Func<int, PlaneState> stateOf)
    {
        lock (gate)
        {
            if (wasAsked && states is null && records <= MostRecords)
            {
                var table = new PlaneState[records];
                for (var record = 0; record < records; record++)
                {
                    table[record] = stateOf(record);
                }

                states = table;
            }

            wasAsked = true;
            return states;
        }
    }
}
