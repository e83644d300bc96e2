using System.Buffers;
using System.Text;
using System.Text.Json;

namespace IcsSim.Reporting;

/// <summary>
/// A report's frame. Text and tables are plain HTML, which reads without scripts. Each chart is a figure that holds its data as JSON,
/// and is drawn by the script of its kind in <c>Assets</c>.
/// </summary>
internal sealed class ReportPage(string kind, string title)
{
    private const string Policy =
        "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

    private static readonly string[] Scripts =
    [
        "echarts.js", "theme.js", "plot.js", "heatmap.js", "contours.js", "designs.js", "series.js", "sankey.js",
        "plant-places.js", "plant-routes.js", "plant.js", "page.js",
    ];

    private readonly ArrayBufferWriter<byte> body = new();
    private string? pendingSection;
    private bool hasCharts;

    /// <summary>What the title stands above.</summary>
    public string Description { get; init; } = "";

    /// <summary>What a reader must know before any figure, such as that the weather is synthetic.</summary>
    public List<string> Badges { get; } = [];

    /// <summary>Begins a section. One that stays empty is left out.</summary>
    public void Section(string heading) => pendingSection = heading;

    public void Add(Markup markup)
    {
        if (pendingSection is { } heading)
        {
            pendingSection = null;
            Add($"</section>\n<section><h2>{heading}</h2>");
        }

        Encoding.UTF8.GetBytes(markup.ToString(), body);
    }

    /// <param name="script">The name under which a script of the page has registered.</param>
    /// <param name="caption">What stands above the chart.</param>
    /// <param name="data">Writes the members of the object that the script is given.</param>
    public void Chart(string script, Caption caption, Action<Utf8JsonWriter> data)
    {
        hasCharts = true;

        // White space between figures would push the second of a pair onto the next line.
        Add($"""
            <figure class="span-{6 / caption.Abreast}" data-chart="{script}">
            <figcaption><h3>{caption.Title}</h3><p>{caption.Text}</p></figcaption><script type="application/json">
            """);

        // The default encoder escapes <, > and &, so no text can end the element.
        using (var json = new Utf8JsonWriter(body))
        {
            json.WriteStartObject();
            data(json);
            json.WriteEndObject();
        }

        Add($"</script></figure>");
    }

    public void WriteTo(Stream stream)
    {
        void Write(Markup markup) => stream.Write(Encoding.UTF8.GetBytes(markup.ToString()));
        Write($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="generator" content="IcsSim {Product.Version}">
            <link rel="icon" href="data:,">
            <title>{title}</title>
            <style>

            """);
        Copy("report.css", stream);
        Write($"</style>\n</head>\n<body><main>\n<section class=\"head\"><p class=\"kind\">{kind}</p><h1>{title}</h1>");
        foreach (var badge in Badges)
        {
            Write($"<strong class=\"badge\">{badge}</strong>");
        }

        Write($"<p>{Description}</p>");
        stream.Write(body.WrittenSpan);
        Write($"</section>\n<footer>Made by IcsSim {Product.Version}.");
        if (hasCharts)
        {
            Write($" Charts by Apache ECharts, under the Apache License 2.0.<noscript> They need JavaScript.</noscript>");
        }

        Write($"</footer>\n</main>\n");
        if (hasCharts)
        {
            Write($"<!--\n");
            Copy("notice.txt", stream);
            Write($"-->\n");
            foreach (var script in Scripts)
            {
                Write($"<script>\n");
                Copy(script, stream);
                Write($"</script>\n");
            }
        }

        Write($"</body>\n</html>\n");
    }

    private static void Copy(string asset, Stream stream)
    {
        using var source = typeof(ReportPage).Assembly.GetManifestResourceStream(asset)!;
        source.CopyTo(stream);
    }
}

/// <summary>What stands above a chart.</summary>
/// <param name="Title">What it shows.</param>
/// <param name="Text">How to read it, and what it leaves out.</param>
/// <param name="Abreast">How many such charts share the width of the page: 1, 2 or 3.</param>
internal sealed record Caption(string Title, string Text = "", int Abreast = 1);
