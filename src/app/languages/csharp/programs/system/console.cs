Console.Write('a');
Console.Write(new[] { 'b', 'c' });
Console.Write(1.5f);
Console.Write((byte)2);
Console.Write((int?)null);
Console.Write(DayPart.Noon);
Console.WriteLine();
Console.WriteLine("{0}");
Console.WriteLine("{0} {1,3} {2:F1} {3}", 1, 'x', 2.25m, true);
Console.WriteLine(format: "{0}!", arg0: 5L);
Console.WriteLine("[{0}]", null);
Console.WriteLine(new[] { 1 });
Console.Out.WriteLine(Environment.NewLine.Length);

var original = Console.Out;
var captured = new StringWriter();
Console.SetOut(captured);
Console.WriteLine("hidden");
Console.SetOut(original);
Console.Write(captured.ToString().ToUpper());

Console.SetIn(new StringReader("ab\r\nskipped\n\nlast"));
Console.WriteLine($"{Console.Read()} {Console.ReadLine()}");
Console.ReadLine();
Console.WriteLine($"[{Console.ReadLine()}] {Console.ReadLine()} {Console.ReadLine() == null} {Console.Read()}");

try { Environment.Exit(0); }
catch { Console.WriteLine("not caught"); }
finally { Console.WriteLine("not run"); }

enum DayPart { Noon }
