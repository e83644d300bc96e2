using System.Runtime.InteropServices;
using IcsSim.Cli;

// The first Ctrl-C lets the command stop in good order; a second one ends the process.
using var interrupt = new CancellationTokenSource();
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
using var output = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = !Console.IsOutputRedirected };
var terminal = new Terminal(output, Console.Error, interrupt.Token) { IsInteractive = !Console.IsErrorRedirected };
return CommandLine.Run(args, terminal);
