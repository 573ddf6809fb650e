using System.Collections;
void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));
void Fail(Action run) { try { run(); Console.WriteLine("ok"); } catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); } }
var ages = new Dictionary<string, int> { ["a"] = 1, ["b"] = 2, ["c"] = 3, ["d"] = 4 };
ages.Remove("a"); ages.Remove("c"); ages["x"] = 5; ages.Add("y", 6); ages["z"] = 7;
Show(ages); Show(ages.Keys); Show(ages.Values);
Console.WriteLine($"{ages.TryGetValue("q", out var q)} {q} {ages.GetValueOrDefault("b")} {ages.TryAdd("b", 0)} {ages.ContainsValue(7)} {ages} {ages.Keys}");
Fail(() => _ = ages["q"]);
Fail(() => ages.Add("b", 0));
Fail(() => ages[null] = 0);
Fail(() => { foreach (var key in ages.Keys) ages[key]++; });
Fail(() => { foreach (var key in ages.Keys) ages[key + "2"] = 0; });
Fail(() => { foreach (var key in ages.Keys) ages.Remove(key); });
var byCell = new Dictionary<(int, string), decimal> { [(1, "a")] = 1.0m };
byCell[(1, "a")] += 2; Show(byCell);
Show(new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["Ab"] = 1, ["aB"] = 2 });
var sorted = new SortedDictionary<string, int> { ["b"] = 1, ["B"] = 2, ["a"] = 3 };
var ranked = new SortedList<int, char>(Comparer<int>.Create((x, y) => y - x)) { { 1, 'x' }, { 5, 'y' } };
Show(sorted); Console.WriteLine($"{ranked.Keys[0]} {ranked.Values[1]} {ranked.IndexOfKey(9)}");
Fail(() => sorted.Add("a", 9));
Fail(() => ranked.Add(1, 'z'));
var set = new HashSet<int> { 5, 1, 9, 3 };
set.IntersectWith([9, 5, 4]); set.UnionWith([7, 8, 6]); Show(set);
set.SymmetricExceptWith([5, 2]); Show(set);
Console.WriteLine($"{set.Add(2)} {set.IsSupersetOf([2, 2])} {set.SetEquals([1])} {set.Overlaps([9])} {new HashSet<double> { 0.0, -0.0, double.NaN, double.NaN }.Count}");
var letters = new SortedSet<char>("banana");
Show(letters.Reverse()); Console.WriteLine($"{letters.Min}{letters.Max}");
Show(new HashSet<string>(["one", "two", "three"], new ByLength()));
var queue = new Queue<int>([1, 2, 3]);
queue.Enqueue(queue.Dequeue()); Show(queue);
var stack = new Stack<int>(queue);
Show(stack); Show(stack.ToArray());
Fail(() => new Queue<int>().Peek());
Fail(() => new Stack<int>().Pop());
var jobs = new PriorityQueue<int, int>();
for (int i = 0; i < 30; i++) jobs.Enqueue(i, i * 7 % 3);
while (jobs.TryDequeue(out var job, out _)) Console.Write(job + " ");
var table = new Hashtable { [1] = "one" };
foreach (DictionaryEntry entry in table) Console.WriteLine($"{entry.Key} {entry.Value} [{table[2]}] {entry}");
Fail(() => table.Add(1, "again"));
foreach (DictionaryEntry entry in new SortedList { ["z"] = 1, ["k"] = 2 }) Console.Write(entry.Key);

class ByLength : EqualityComparer<string>
{
    public override bool Equals(string x, string y) => x.Length == y.Length;
    public override int GetHashCode(string text) => text.Length;
}
