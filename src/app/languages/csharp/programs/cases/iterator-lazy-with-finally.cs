IEnumerable<int> Pages(int from)
{
    Console.WriteLine("open");
    try { while (from < 4) { Console.WriteLine("read " + from); yield return from++; } }
    finally { Console.WriteLine("close"); }
}
var book = Pages(1);
Console.WriteLine("nothing yet");
Console.WriteLine(book.First(p => p > 1));
foreach (var page in book) { Console.WriteLine("saw " + page); break; }
Console.WriteLine(book.Zip(new[] { "only" }).Count());
