using System.Collections;

int[] numbers = [1, 2, 3, 4, 5];
object[] mixed = [1, "two", 3.0, null, 4L, 5];
Show(() => ("a😀".Count(), "a😀".Skip(1).Select(c => (int)c).First()));
Show(() => new[] { "ab", "😀" }.SelectMany(s => s).Count());
Show(() => new[] { "ab", "c" }.SelectMany((s, i) => s, (s, c) => s + c));
Show(() => "ab".Concat("cd").Zip("wxy"));
Show(() => numbers.Zip("abc", new[] { true, false }).Select(t => $"{t.First}{t.Second}{t.Third}"));
Show(() => numbers.Index().Select(pair => pair.Index * pair.Item));
Show(() => numbers.Chunk(2));
Show(() => numbers.Chunk(2).First().GetType());
Show(() => numbers.Chunk(0));
Show(() => new[] { numbers.Take(1..^1), numbers.Take(^2..), numbers.Take(..2), numbers.TakeLast(2), numbers.SkipLast(4), numbers.Take(-1) });
Show(() => numbers.SkipWhile((n, i) => i < 1).TakeWhile(n => n < 4).Append(9).Prepend(0));
Show(() => mixed.OfType<int>());
Show(() => mixed.OfType<int?>());
Show(() => mixed.OfType<IComparable>());
Show(() => mixed.Cast<int>());
Show(() => mixed.Skip(3).Cast<int>());
Show(() => numbers.Cast<long>());
Show(() => numbers.Cast<Day>().First());
Show(() => numbers.OfType<double>());
Show(() => new int?[] { 1, null }.OfType<int>());
Show(() => new int?[] { 1, null }.OfType<int?>());
Show(() => new ArrayList { 1, 2 }.Cast<int>().Sum());
Show(() => new[,] { { 1, 2 }, { 3, 4 } }.Cast<int>().Max());
Show(() => new Animal[] { new Dog(), new Animal() }.OfType<Dog>().Count());
Show(() => from int n in new ArrayList { 1, 2 } select n * 2);
Show(() => ReferenceEquals(numbers.Cast<int>(), numbers));
Show(() => ((int[])null).Where(n => true));
Show(() => numbers.Select((Func<int, int>)null));
Show(() => numbers.First(null));
Show(() => numbers.AsEnumerable().Count(null));
Show(() => numbers.Concat(null));
Show(() => numbers.Join((int[])null, a => a, b => b, (a, b) => a));
Show(() => numbers.SelectMany(n => (int[])null));
bool Known<T>(IEnumerable<T> source) => source.TryGetNonEnumeratedCount(out _);
Show(() => (Known(numbers), Known("abc"), Known(numbers.Select(n => n)), Known(numbers.Where(n => true)), Known(numbers.Index()), Known(new Queue<int>())));

var list = new List<int> { 1, 2, 3 };
var evens = list.Where(n => n % 2 == 0);
list.Add(4);
Show(() => evens);
Show(() => { foreach (var n in evens) list.Remove(n); return list; });
Show(() => { foreach (var n in list.Take(2)) list.Add(n); return list; });
Show(() => { foreach (var n in numbers.Select(n => n)) numbers[4] = n; return numbers; });

IQueryable<int> query = list.AsQueryable();
Show(() => query.Where(n => n > 1).OrderByDescending(n => n).ThenBy(n => -n).Select(n => n * 1.5));
Show(() => (query.Sum(), query.Average(n => n * 2m), query.Max(n => "x" + n), query.Count(n => n > 1), query.FirstOrDefault(n => n > 9)));
Show(() => from n in query group n by n % 2 into g orderby g.Key select g.Sum());
Show(() => (query.Take(1) is IQueryable<int>, list.Take(1) is IQueryable<int>, query.AsQueryable() == query));

static string Text(object value) => value switch
{
    null => "null",
    string text => text,
    System.Collections.IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Text))}]",
    _ => value.ToString(),
};

static void Show(Func<object> run)
{
    try { Console.WriteLine(Text(run())); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message} {e.InnerException?.Message}".Trim()); }
}

class Animal { }

class Dog : Animal { }

enum Day { Sunday, Monday, Friday }
