// dotnet Peer.dll NAME ARGUMENTS… calls NAME.Scenario.Run(arguments), and prints what it returns as a line of JSON.
using System.Reflection;

var run = Type.GetType($"{args[0]}.Scenario")?.GetMethod("Run");
if (run == null)
{
    Console.Error.WriteLine($"No file has 'namespace {args[0]};' and a class Scenario with a public static Run.");
    return 2;
}

try
{
    var result = run.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [args[1..]], null);
    if (result is Task task)
    {
        await task;
        result = run.ReturnType.GetProperty("Result")?.GetValue(task);
    }
    Peer.Say(result);
    return 0;
}
catch (Exception error)
{
    Console.Error.WriteLine(error);
    return 1;
}
