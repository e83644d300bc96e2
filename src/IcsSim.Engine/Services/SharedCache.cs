namespace IcsSim.Engine;

/// <summary>Keeps what was used most recently, so that a study's memory stays bounded however many planes or schedules it visits.</summary>
internal sealed class SharedCache : ISharedCache
{
    private const int Capacity = 32;

    private readonly Dictionary<(Type, object), Entry> entries = [];
    private readonly Lock gate = new();
    private long uses;

    public T GetOrAdd<T>(object key, Func<T> create)
        where T : class
    {
        Entry? entry;
        lock (gate)
        {
            if (!entries.TryGetValue((typeof(T), key), out entry))
            {
                if (entries.Count == Capacity)
                {
                    entries.Remove(entries.MinBy(pair => pair.Value.LastUse).Key);
                }

                entries[(typeof(T), key)] = entry = new Entry();
            }

            entry.LastUse = ++uses;
        }

        // A failure is not kept: the next caller tries again, and gets an error located in its own deck.
        lock (entry.Gate)
        {
            return (T)(entry.Value ??= create());
        }
    }

    private sealed class Entry
    {
        public Lock Gate { get; } = new();

        public object? Value { get; set; }

        public long LastUse { get; set; }
    }
}
