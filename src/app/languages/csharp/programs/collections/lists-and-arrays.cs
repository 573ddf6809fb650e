using System.Collections;
using System.Collections.ObjectModel;
void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));
void Fail(Action run) { try { run(); Console.WriteLine("ok"); } catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); } }
var random = new Random(7);
foreach (int size in new[] { 2, 3, 9, 16, 17, 40, 120 })
{
    var pairs = new List<(int Key, int Order)>();
    for (int i = 0; i < size; i++) pairs.Add((random.Next(5), i));
    pairs.Sort((a, b) => a.Key.CompareTo(b.Key));
    Show(pairs.ConvertAll(p => p.Order));
}
var list = new List<int>();
for (int i = 0; i < 9; i++) { list.Add(i * 3 % 7); Console.Write(list.Capacity + " "); }
list.InsertRange(2, new[] { 50, 60 }); list.RemoveAll(n => n == 0); list.Remove(3); list.Reverse(1, 3);
Show(list);
Console.WriteLine($"{list.Find(n => n > 99)} {list.FindLast(n => n > 9)} {list.FindIndex(2, n => n < 3)} {list.IndexOf(3)} {list.Exists(n => n == 6)} {list[^1]} {list}");
list.Sort(); Show(list[1..3]);
Console.WriteLine($"{list.BinarySearch(50)} {list.BinarySearch(7)}");
Fail(() => _ = list[99]);
Fail(() => list.Insert(99, 0));
Fail(() => list.RemoveAt(-1));
Fail(() => list.GetRange(5, 50));
Fail(() => list.AddRange(null));
Fail(() => { foreach (var n in list) list[0] = n; });
Fail(() => list.ForEach(n => list.Add(n)));
Fail(() => new List<object> { new(), new() }.Sort());
Fail(() => ((IList<int>)list.AsReadOnly()).Add(1));
string[] names = { "pear", "Apple", "fig", null, "apple" };
int[] ranks = { 3, 1, 2, 5, 4 };
Array.Sort(ranks, names); Show(names);
Array.Sort(names); Array.Reverse(names); Show(names);
Array.Resize(ref ranks, 7); Array.Copy(ranks, 0, ranks, 2, 3); Array.Clear(ranks, 0, 1); Show(ranks);
IList<int> view = ranks;
Console.WriteLine($"{view.Count} {view[2]} {view.Contains(3)} {Array.IndexOf(ranks, 2)} {ranks.Clone()} {ranks is IEnumerable<int>} {(object)names is object[]}");
Fail(() => view.Add(1));
Fail(() => _ = view[9]);
Fail(() => Array.Copy(ranks, new int[1], 2));
Fail(() => _ = ranks[3..1]);
var mixed = new ArrayList { 1, "two", 3.0 };
mixed.AddRange(new[] { 'a', 'b' }); mixed.Remove(1); mixed.Insert(0, true);
foreach (var item in mixed) Console.Write($"{item}:{item.GetType().Name} ");
Console.WriteLine($"{mixed.Contains(3)} {mixed.IndexOf(3.0)} {((IList)list)[0]}");
var chain = new LinkedList<string>(["b", "d"]);
chain.AddFirst("a"); chain.AddAfter(chain.Find("b"), "c"); chain.RemoveLast();
Show(chain); Console.WriteLine(chain.Last.Previous.Value);
Show(new Shouting { "x", "y" });
using (var reader = list.GetEnumerator()) while (reader.MoveNext()) Console.Write(reader.Current + ",");

class Shouting : Collection<string> { protected override void InsertItem(int index, string item) => base.InsertItem(0, item + "!"); }
