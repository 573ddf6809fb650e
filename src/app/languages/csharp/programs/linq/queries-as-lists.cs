int[] numbers = { 4, 5, 6 };
foreach (var query in new[] { numbers.GroupBy(n => n % 2).First(), Enumerable.Range(3, 3), Enumerable.Repeat(6, 2), numbers.Skip(1), numbers.Where(n => n > 0) })
{
    if (query is not IList<int> list) { Console.WriteLine("no list"); continue; }
    Console.WriteLine($"{list.Count} {list[1]} {list.IndexOf(6)} {list.IsReadOnly} {query.Contains(6)} {query.Count()}");
    try { list.Add(1); } catch (NotSupportedException e) { Console.WriteLine(e.Message); }
}
