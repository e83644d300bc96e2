using System.Diagnostics;
using System.Net;
using System.Text.Json;

namespace IcsSim.Tests.Reporting;

/// <summary>Opens a report in headless Chromium, with a script after its own that tells what the page did.</summary>
internal static class Browser
{
    // The page's policy turns any request into a violation, which the browser logs. The tooltips are opened so that their text is drawn too.
    private const string Probe = """
        <script>
        addEventListener('load', () => {
          let [tips, intruders] = ['', 0];
          const figures = [...document.querySelectorAll('figure')].map(figure => {
            const chart = figure.querySelector('.chart') && echarts.getInstanceByDom(figure.querySelector('.chart'));
            chart?.getOption().series.forEach((series, seriesIndex) => {
              for (const place of [{ seriesIndex, dataIndex: series.data.length >> 1 }, { x: chart.getWidth() / 2, y: 80 }]) {
                chart.dispatchAction({ type: 'showTip', ...place });
                tips += chart.getDom().children[1]?.textContent ?? '';
                intruders += document.querySelectorAll('#intruder').length;
              }
            });
            chart?.getZr().flush();
            return chart ? chart.getZr().storage.getDisplayList().length : figure.querySelectorAll('svg rect, svg text').length;
          });
          document.querySelectorAll('button').forEach(button => button.click());
          dispatchEvent(new Event('beforeprint'));
          const found = {
            marks: figures,
            title: document.querySelector('h1').textContent,
            tips,
            intruders,
            requests: performance.getEntriesByType('resource').length,
            body: document.querySelector('main').outerHTML,
          };
          document.documentElement.textContent = `FOUND${JSON.stringify(found)}FOUND`;
        });
        </script>
        """;

    /// <summary>Returns what the script found, and the lines of the browser's console.</summary>
    public static (JsonElement Found, List<string> Console) Open(Report report, ScratchFolder folder, string probe = Probe)
    {
        var page = folder.Write("probed.html", report.Html.Insert(report.Html.LastIndexOf("</body>", StringComparison.Ordinal), probe));
        string[] arguments =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
            "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND", "--enable-logging=stderr", "--window-size=1100,900",
            .. Environment.IsPrivilegedProcess ? new[] { "--no-sandbox" } : [],
            $"--user-data-dir={folder.PathOf("profile")}", "--dump-dom", new Uri(page).AbsoluteUri,
        ];
        using var browser = Process.Start(
            new ProcessStartInfo(Find(), arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        var (output, log) = (browser.StandardOutput.ReadToEndAsync(), browser.StandardError.ReadToEndAsync());
        if (!browser.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            browser.Kill(entireProcessTree: true);
        }

        var parts = output.Result.Split("FOUND");
        Assert.That(parts, Has.Length.EqualTo(3), log.Result);
        return (
            JsonDocument.Parse(WebUtility.HtmlDecode(parts[1])).RootElement,
            [.. log.Result.Split('\n').Where(line => line.Contains(":CONSOLE", StringComparison.Ordinal))]);
    }

    private static string Find()
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists);
        if (path is null)
        {
            Prerequisite.IsMissing("Needs 'chromium' on the PATH.");
        }

        return path;
    }
}
