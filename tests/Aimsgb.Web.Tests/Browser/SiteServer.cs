using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Aimsgb.Web.Tests.Browser;

/// <summary>
/// Serves the published site on the loopback address: under a sub-path, and with Brotli as a host would.
/// </summary>
internal sealed class SiteServer : IDisposable
{
    private const string SubPath = "/some/lab/";

    private const int MostPortsTried = 10;

    private readonly HttpListener listener;
    private readonly string folder;

    public SiteServer(string folder)
    {
        this.folder = folder;
        listener = Listen();
        Address = listener.Prefixes.Single();
        _ = Task.Run(Serve);
    }

    public string Address { get; }

    /// <summary>The compressed length of each file that has been asked for.</summary>
    public ConcurrentDictionary<string, int> BytesSent { get; } = [];

    public void Dispose() => listener.Close();

    // A listener cannot ask for any free port, and another process may take the one that was found.
    private static HttpListener Listen()
    {
        for (var attempt = 1; ; attempt++)
        {
            var listener = new HttpListener();
            listener.Prefixes.Add(FormattableString.Invariant($"http://127.0.0.1:{FreePort()}{SubPath}"));
            try
            {
                listener.Start();
                return listener;
            }
            catch (HttpListenerException) when (attempt < MostPortsTried)
            {
                listener.Close();
            }
        }
    }

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static string TypeOf(string name) =>
        Path.GetExtension(name) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".js" => "text/javascript",
            ".svg" => "image/svg+xml",
            ".wasm" => "application/wasm",
            _ => "text/plain",
        };

    // It ends with the exception that closing the listener causes.
    private async Task Serve()
    {
        while (true)
        {
            var context = await listener.GetContextAsync();
            _ = Task.Run(() => Send(context));
        }
    }

    private void Send(HttpListenerContext context)
    {
        using var response = context.Response;
        var asked = context.Request.Url!.AbsolutePath[SubPath.Length..];
        var name = asked.Length == 0 ? "index.html" : asked;
        var path = Path.Join(folder, name + ".br");
        if (!File.Exists(path))
        {
            response.StatusCode = 404;
            return;
        }

        var bytes = File.ReadAllBytes(path);
        BytesSent[name] = bytes.Length;
        response.ContentType = TypeOf(name);
        response.Headers["Content-Encoding"] = "br";
        response.Headers["Cache-Control"] = "max-age=600";
        response.ContentLength64 = bytes.Length;
        response.OutputStream.Write(bytes);
    }
}
