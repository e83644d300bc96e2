namespace IcsSim;

/// <summary>A service that lets the runs of a study share what does not depend on state, such as weather and tilted radiation.</summary>
public interface ISharedCache
{
    /// <summary>The value stored under the key, or else a new one. Values are read by many threads and must never change.</summary>
    /// <param name="key">
    /// Everything that the value depends on, compared by <see cref="object.Equals(object)"/>; a tuple or record suits.
    /// </param>
    /// <param name="create">Makes the value. It may be called again, since the cache forgets what has long been unused.</param>
    T GetOrAdd<T>(object key, Func<T> create)
        where T : class;
}
