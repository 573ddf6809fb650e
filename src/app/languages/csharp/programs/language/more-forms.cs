using System.Collections;
using System.Text;
using static System.Math;
using Pair = (int Left, int Right);
#region forms
#if NEVER
Console.WriteLine("no");
#endif
#endregion
Pair pair = (1, 2);
Console.WriteLine($"{pair.Left + Max(pair.Right, 0)} {$"{pair,8}"}| {{x}} {@"a\b"} {1_000.5e1} {0xFF} {0b11} {'\u0041'}");
Console.WriteLine($$"""
    { "a": {{pair.Left}} }
      second
    """);
var people = new[] { new { Name = "Ann", Age = 30 }, new { Name = "Bob", Age = 25 } };
Console.WriteLine(people[0] with { Age = 1 });
var boxes = new Maybe<int>(4);
Console.WriteLine((from x in boxes where x > 1 select x * 2).Value);
Console.WriteLine(string.Join(",", new[] { 1, 2, 3 }.EveryOther()) + " " + "abc".IsShort + " " + int.Answer);
foreach (var n in new Countdown(3)) Console.Write(n);
IEnumerable untyped = new List<char> { 'a' };
foreach (object o in untyped) Console.Write(o.GetType().Name);
foreach (char c in untyped) Console.Write(c);
IEnumerable<object> objects = new List<string> { "s" };
Func<string, object> widen = (Func<object, string>)(o => o + "!");
Console.WriteLine(widen((string)objects.First()));
Transform square = delegate (int x) { return x * x; };
var natural = (int a, int b) => a * b;
Console.WriteLine($"{square(3)} {square.Invoke(4)} {natural(4, 3)} {square}");
Node head = new() { Next = new() { Tags = { "x", "y" } }, Inner = { Count = 2 } }, missing = null;
missing?.Next = head;
head?.Inner.Count += 5;
Console.WriteLine($"{head is { Next.Tags: [_, "y"], Inner.Count: > 6 }} {missing?.Next?.Tags.Count ?? -1} {head.Next?.Tags?[1]}");
byte small = 250; small += 10; char letter = 'a'; letter++; short tiny = (short)(small * 9000);
Console.WriteLine($"{small} {letter} {tiny} {letter + 1} {(char)(letter + 1)} {7 / 2} {-7 % 3} {7f / 3} {1 << 33} {5 / 2.0} {(int)-2.9} {uint.MaxValue + 1L}");
Level level = Level.Low; level++; level |= Level.Top;
Console.WriteLine($"{level} {(int)level} {level > Level.Low} {default(Level)} {(Level)1 - Level.Low} {level.HasFlag(Level.Top)} {level switch { Level.Low => "l", _ => "h" }}");
object five = 5, alsoFive = 5;
Console.WriteLine($"{five == alsoFive} {five.Equals(alsoFive)} {five.Equals(5L)} {five is int and > 3} {five as int?} {five as string ?? "none"} {((IComparable)five).CompareTo(6)}");
T Largest<T>(T a, T b) where T : IComparable<T> => a.CompareTo(b) > 0 ? a : b;
string Describe<T>(T value) => value switch { null => "null", int n => $"int {n}", string s => s, _ => $"{typeof(T).Name} {value} {default(T)}" };
Console.WriteLine($"{Largest(1, 2)} {Largest("a", "B")} {Describe(3)} {Describe<string>(null)} {Describe(2.5)} {Describe((int?)4)} {Describe((1, 'c'))}");
var text = new StringBuilder().Append('x', 2).Append(1.5);
text[0] = 'y';
Console.WriteLine(text + "" + null + 1 + 2 + true + 'c' + 1.0m + (object)null + level);
var settings = new Settings { Name = "n" };
Console.WriteLine($"{settings.Name} {settings.Extra()} {Settings.Instance.Name} {settings}");
IEnumerator<int> Steps() { try { yield return 1; yield return 2; } finally { Console.Write("end "); } }
using (var steps = Steps()) { steps.MoveNext(); Console.Write(steps.Current + " "); }
IEnumerable Loose() { yield return 1; yield return "b"; yield break; }
Console.WriteLine(string.Join("+", Loose().Cast<object>()) + Loose().OfType<int>().Sum());

delegate int Transform(int x);
enum Level : byte { Low, High, Top = 4 }
record Maybe<T>(T Value)
{
    public Maybe<T> Where(Func<T, bool> test) => this;
    public Maybe<R> Select<R>(Func<T, R> map) => new(map(Value));
}
static class Extensions
{
    public static IEnumerable<T> EveryOther<T>(this IEnumerable<T> source) => source.Where((_, i) => i % 2 == 0);
    extension(string text) { public bool IsShort => text.Length < 5; }
    extension(int) { public static int Answer => 42; }
}
class Countdown(int from)
{
    public Reader GetEnumerator() => new(from + 1);
    public struct Reader(int at) { public int Current => at; public bool MoveNext() => --at > 0; }
}
class Node { public Node Next; public List<string> Tags { get; } = []; public Tally Inner { get; } = new(); }
class Tally { public int Count { get; set; } }
partial class Settings { public required string Name { get; init; } public static Settings Instance { get; } = new() { Name = "shared" }; }
partial class Settings { public string Extra() => nameof(Name); }
