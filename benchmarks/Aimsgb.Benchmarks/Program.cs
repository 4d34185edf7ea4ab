using System.Globalization;
using BenchmarkDotNet.Running;

namespace Aimsgb.Benchmarks;

internal static class Program
{
    private static async Task Main(string[] args)
    {
        if (args is ["table-i"])
        {
            CellTimes.Print(new TableOne());
            return;
        }

        if (args is ["read"])
        {
            ReadingSpeed.Print();
            return;
        }

        if (args is ["names"])
        {
            NameTimes.Print();
            return;
        }

        if (args is ["match"])
        {
            MatchTimes.Print();
            return;
        }

        if (args is ["commands", var binary, var repeats])
        {
            CommandTimes.Print(binary, int.Parse(repeats, CultureInfo.InvariantCulture));
            return;
        }

        if (args is ["page", var visits])
        {
            const string Site = "src/Aimsgb.Web/bin/Release/net10.0/publish/wwwroot";
            await PageTimes.Print(Site, int.Parse(visits, CultureInfo.InvariantCulture));
            return;
        }

        BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
    }
}
