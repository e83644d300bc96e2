namespace IcsSim.Engine;

/// <summary>A directed graph on the numbers from 0, in which an edge says that one node must come before another.</summary>
internal sealed class Graph(int count)
{
    private readonly List<int>[] successors = Lists(count);
    private readonly List<int>[] predecessors = Lists(count);

    public void Add(int before, int after)
    {
        successors[before].Add(after);
        predecessors[after].Add(before);
    }

    public bool IsLoop(List<int> group) => group.Count > 1 || successors[group[0]].Contains(group[0]);

    /// <summary>
    /// The strongly connected groups, each after those that it depends on; among those that are ready, the lowest rank first.
    /// </summary>
    public List<List<int>> LoopsInOrder(Func<int, long> rank)
    {
        var (groups, groupOf) = StronglyConnected();
        var waiting = new int[groups.Count];
        for (var node = 0; node < count; node++)
        {
            foreach (var next in successors[node])
            {
                waiting[groupOf[next]] += groupOf[next] == groupOf[node] ? 0 : 1;
            }
        }

        var ready = new PriorityQueue<int, long>();
        void Release(int group) => ready.Enqueue(group, groups[group].Min(rank));
        for (var group = 0; group < groups.Count; group++)
        {
            if (waiting[group] == 0)
            {
                Release(group);
            }
        }

        var ordered = new List<List<int>>();
        while (ready.TryDequeue(out var group, out _))
        {
            ordered.Add(groups[group]);
            foreach (var node in groups[group])
            {
                foreach (var next in successors[node])
                {
                    if (groupOf[next] != group && --waiting[groupOf[next]] == 0)
                    {
                        Release(groupOf[next]);
                    }
                }
            }
        }

        return ordered;
    }

    private static List<int>[] Lists(int count) => Array.ConvertAll(new int[count], _ => new List<int>());

    // Kosaraju's algorithm, without recursion, since a deck may chain thousands of components.
    private (List<List<int>> Groups, int[] GroupOf) StronglyConnected()
    {
        var finished = new List<int>();
        var seen = new bool[count];
        for (var node = 0; node < count; node++)
        {
            Visit(node, successors, seen, finished);
        }

        Array.Clear(seen);
        var (groups, groupOf) = (new List<List<int>>(), new int[count]);
        for (var i = count - 1; i >= 0; i--)
        {
            if (!seen[finished[i]])
            {
                var group = new List<int>();
                Visit(finished[i], predecessors, seen, group);
                group.Sort();
                group.ForEach(node => groupOf[node] = groups.Count);
                groups.Add(group);
            }
        }

        return (groups, groupOf);
    }

    private static void Visit(int start, List<int>[] edges, bool[] seen, List<int> finished)
    {
        if (seen[start])
        {
            return;
        }

        seen[start] = true;
        List<int> path = [start], progress = [0];
        while (path.Count > 0)
        {
            var node = path[^1];
            if (progress[^1] == edges[node].Count)
            {
                finished.Add(node);
                path.RemoveAt(path.Count - 1);
                progress.RemoveAt(progress.Count - 1);
            }
            else if (edges[node][progress[^1]++] is var next && !seen[next])
            {
                seen[next] = true;
                path.Add(next);
                progress.Add(0);
            }
        }
    }
}
