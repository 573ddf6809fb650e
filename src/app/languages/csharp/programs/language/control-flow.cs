var actions = new List<Action>();
for (int i = 0; i < 2; i++) actions.Add(() => Console.Write(i));
foreach (var n in new[] { 5, 6 }) actions.Add(() => Console.Write(n));
var stack = new Stack<int>([7, 8]);
while (stack.TryPop(out var top)) actions.Add(() => Console.Write(top));
actions.ForEach(action => action());
Console.WriteLine();
int turn = 0;
again:
if (++turn < 3) goto again;
for (;;) { for (;;) goto done; }
done:
Console.WriteLine(turn);
foreach (var value in new object[] { 1, 2, 2L, "two", 2.5, null, 'c', new[] { 1, 2, 3 }, (1, "x"), StringComparison.Ordinal })
{
    switch (value)
    {
        default: Console.Write("other "); break;
        case 1: Console.Write("one "); goto case 2;
        case 2: Console.Write("two "); continue;
        case string { Length: > 2 } text when text[0] == 't': Console.Write(text[1..^1] + " "); break;
        case double and > 2.0 or char: Console.Write("real-or-char "); break;
        case int[] and [var first, .. var rest]: Console.Write($"{first}+{rest.Length} "); break;
        case Enum: Console.Write("enum "); goto default;
        case null: Console.Write("null "); break;
    }
    Console.Write("; ");
}
Console.WriteLine();
int count = 0;
do { if (count % 2 == 0) continue; Console.Write(count); } while (++count < 6);
Console.WriteLine();
string Try(Func<object> run)
{
    try { return run()?.ToString(); }
    catch (Exception e) when (e is not InvalidCastException) { return e.GetType().Name + ": " + e.Message; }
    catch { return "bad cast"; }
    finally { Console.Write("> "); }
}
int zero = 0, max = int.MaxValue;
int[] none = null, two = { 1, 2 };
Func<int> missing = null;
Console.WriteLine(Try(() => 1 / zero));
Console.WriteLine(Try(() => checked(max + 1)));
Console.WriteLine(Try(() => none.Length));
Console.WriteLine(Try(() => two[2]));
Console.WriteLine(Try(() => two[^3] = 1));
Console.WriteLine(Try(() => missing()));
Console.WriteLine(Try(() => (long)(object)1));
Console.WriteLine(Try(() => (int)(int?)null));
Console.WriteLine(Try(() => max switch { 0 => 1 }));
Console.WriteLine(Try(() => none ?? throw new Custom("mine", 4)));
Console.WriteLine(Try(() => { foreach (var x in none) { } return 0; }));
Console.WriteLine(Try(() => { object[] texts = new string[1]; return texts[0] = 1; }));
Console.WriteLine(Try(() => Broken.Value));
Console.WriteLine(Try(() => { try { throw new Custom("inner", 1); } catch (Custom c) { Console.Write(c.Code); throw; } }));
void Use()
{
    using var first = new Resource("a");
    using (new Resource("b")) using (Resource c = new("c"), d = null) Console.Write("in ");
    using var last = new Resource("z");
    lock (first) return;
}
Use();
Console.WriteLine();
int? left = null, right = 3;
left ??= right + 1;
bool? unknown = null;
Console.WriteLine($"{left} {left * null} {left > null} {unknown & false} {unknown | false} {!unknown} {right++} {-right}");
var (sum, (word, _)) = (1 + 2, ("w", 0));
foreach (var (key, amount) in new Dictionary<string, long> { ["k"] = 1 }) Console.WriteLine($"{sum}{word}{key,3}{amount,-3}|");
int[,] table = { { 1, 2, 3 }, { 4, 5, 6 } };
int[][] jagged = [[1], [.. two, 3]];
foreach (var cell in table) Console.Write(cell);
Console.WriteLine($" {table[1, 2]} {table.GetLength(1)} {table.Length} {jagged[1][^1]} {jagged} {table}");
void Swap<T>(ref T a, ref T b) => (a, b) = (b, a);
Swap(ref two[0], ref max);
Console.WriteLine($"{two[0]} {max} {Fib(20)} {nameof(Swap)}");
static long Fib(int n) => n < 2 ? n : Fib(n - 1) + Fib(n - 2);
Func<int, int> twice = x => x * 2;
twice += x => x * 3;
Console.WriteLine($"{twice(2)} {twice}");

class Custom(string message, int code) : Exception(message) { public int Code => code; }
class Resource(string name) : IDisposable { public void Dispose() => Console.Write(name + " "); }
static class Broken { public static int Value = int.Parse("x"); static Broken() { } }
