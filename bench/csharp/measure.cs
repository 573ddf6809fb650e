// For .NET. Takes a number of rows and the names of workloads, and prints the samples of each in ms.
using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

CultureInfo.CurrentCulture = new CultureInfo("en-US");
var size = int.Parse(args[0]);
var workloads = new Workloads(size);

List<double> TakeTurn(string name)
{
    var samples = new List<double>();
    while (samples.Sum() < size / 1000.0)
    {
        var start = Stopwatch.GetTimestamp();
        workloads.Run(name);
        samples.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }
    GC.Collect();
    return samples;
}

// The first rounds give the compiler time to optimise.
var rounds = Enumerable.Range(0, 4).Select(_ => args[1..].ToDictionary(name => name, TakeTurn)).ToList();
Console.WriteLine(JsonSerializer.Serialize(rounds[2..]));
