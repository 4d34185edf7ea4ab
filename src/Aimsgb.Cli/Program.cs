using Microsoft.Win32.SafeHandles;

namespace Aimsgb.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        using var output = StandardOutput();
        using var error = Console.OpenStandardError();
        return Shell.Run(args, new Terminal(output, error, Environment.CurrentDirectory, Environment.GetEnvironmentVariable, () => !Console.IsErrorRedirected));
    }

    // The console's own stream hides a closed pipe, and a long table would then be worked out for nobody.
    private static Stream StandardOutput()
    {
        if (!OperatingSystem.IsWindows())
        {
            try
            {
                var pipe = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
                if (!pipe.CanSeek)
                {
                    return pipe;
                }

                pipe.Dispose();
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                return Stream.Null;
            }
        }

        return Console.OpenStandardOutput();
    }
}
