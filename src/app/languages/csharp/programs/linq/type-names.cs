int[] array = [3, 1, 2];
var list = array.ToList();
var set = array.ToHashSet();
foreach (var source in new IEnumerable<int>[] { array, list, set, Enumerable.Range(1, 3), list.Where(n => true), array.Order() })
{
    Console.WriteLine(source.Where(n => true));
    Console.WriteLine(source.Select(n => "").Select(s => 1.5));
    Console.WriteLine(source.Skip(1));
}
object[] queries =
[
    list.OrderBy(n => "").ThenBy(n => 1.0), list.GroupBy(n => ""), list.GroupBy(n => "").First(), list.GroupBy(n => "", n => 'c'),
    list.Distinct(), list.Union(list), list.Except(list), list.Concat(list), list.SelectMany(n => ""), list.Zip(list),
    list.Join(list, a => a, b => b, (a, b) => ""), array.Reverse(), list.Cast<object>(), Enumerable.Empty<int>(),
];
foreach (var query in queries) Console.WriteLine(query);
Console.WriteLine(list.Where(n => true) is IEnumerable<int>);
Console.WriteLine(list.Where(n => true) is List<int>);
Console.WriteLine(list.Select(n => "") is IEnumerable<object>);
Console.WriteLine((object)list.OrderBy(n => "") is IOrderedEnumerable<int>);
Console.WriteLine((object)list.GroupBy(n => "") is IEnumerable<IGrouping<string, int>>);
Console.WriteLine((object)list.ToLookup(n => "") is ILookup<string, int>);
