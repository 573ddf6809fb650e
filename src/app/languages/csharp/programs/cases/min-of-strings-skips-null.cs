var nicknames = new List<string> { null, "Wren", "Jay", null };
Console.WriteLine($"{nicknames.Min()} {nicknames.Max()}");
Console.WriteLine(nicknames.OrderBy(n => n).First() ?? "null sorts first");
Console.WriteLine(nicknames.Skip(9).Max() ?? "no name");
try { nicknames.Skip(9).Max(n => n.Length); } catch (InvalidOperationException) { Console.WriteLine("no length"); }
