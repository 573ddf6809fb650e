using System.Collections;
using System.Collections.Concurrent;

void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));
void Sorted<T>(ParallelQuery<T> items) => Show(items.OrderBy(x => x));

int[] numbers = [5, 3, 9, 1, 2, 3];
var any = numbers.AsParallel();
var ordered = numbers.AsParallel().AsOrdered();
var words = new List<string> { "fig", "kiwi", "yam", "plum", "banana" }.AsParallel().AsOrdered();

Show(ordered.Where(n => n > 2).Select((n, i) => n * 10 + i));
Show(from n in ordered let square = n * n where square < 50 orderby square descending, n select square);
Show(from w in words from c in w where c == 'a' select w);
Show(from w in words group w by w.Length into g select $"{g.Key}:{string.Join('+', g)}");
Show(words.GroupBy(w => w.Length, w => w[0], (length, initials) => length + string.Concat(initials)));
Sorted(from n in any join w in words on n equals w.Length select n + w);
Sorted(from n in any join w in words on n equals w.Length into matches select $"{n}:{matches.Count()}");
Show(ordered.Skip(1).Take(3).Reverse());
Show(ordered.TakeWhile(n => n > 2).Concat(ordered.SkipWhile(n => n > 1)));
Show(ordered.Zip(words, (n, w) => w + n));
Sorted(any.Distinct());
Sorted(any.Union(ParallelEnumerable.Range(8, 3)));
Sorted(any.Intersect(ParallelEnumerable.Range(1, 3)));
Sorted(any.Except(ParallelEnumerable.Repeat(3, 2)));
Show(ParallelEnumerable.Empty<int>().DefaultIfEmpty(7));
Show("text".AsParallel().AsOrdered().Select(char.ToUpper));
Show(new ArrayList { 1, "a", 2.5, 4 }.AsParallel().AsOrdered().OfType<int>());
Show(new object[] { 1, 2 }.AsParallel().AsOrdered().Cast<int>());
Show(ordered.Select(n => n + 1).AsSequential().Chunk(4).Select(chunk => chunk.Sum()));
Show(any.AsEnumerable().Take(2));
Show(Partitioner.Create(numbers, true).AsParallel().AsOrdered().Select(n => -n));
Show(ordered.WithDegreeOfParallelism(2).WithMergeOptions(ParallelMergeOptions.NotBuffered).WithExecutionMode(ParallelExecutionMode.ForceParallelism).ToList());
Show(ordered.Select(n => (Number: n, Half: n / 2m)).ToArray());

Console.WriteLine($"{any.Sum()} {any.Average()} {any.Min()} {any.Max(n => -n)} {any.Sum(n => n * 1.5m)} {any.Sum(n => (long)n)} {any.Average(n => n / 2.0)}");
Console.WriteLine($"{words.Min()} {words.Max(w => w[0])} {new int?[] { null, 2 }.AsParallel().Sum()} [{new int?[0].AsParallel().Max()}] {new int[0].AsParallel().Sum()}");
Console.WriteLine($"{any.Count()} {any.LongCount(n => n == 3)} {any.Any()} {any.All(n => n > 1)} {any.Contains(9)} {ordered.SequenceEqual(ordered)}");
Console.WriteLine($"{ordered.First(n => n < 4)} {ordered.Last()} {any.Single(n => n > 8)} {ordered.ElementAt(2)} {any.FirstOrDefault(n => n > 9)} {any.ElementAtOrDefault(-1)} {words.LastOrDefault(w => w == "") is null}");
Console.WriteLine($"{words.ToDictionary(w => w, w => w.Length)["plum"]} {words.ToLookup(w => w.Length)[3].Count()} {any.MaxBy(n => n % 5)}");
Console.WriteLine($"{any.Aggregate((a, b) => a * b)} {any.Aggregate(100, (a, b) => a + b)} {any.Aggregate(0, (a, b) => a + b, total => total / 2)}");

// The seed counts once for each partition.
Console.WriteLine(any.WithDegreeOfParallelism(3).Aggregate(100, (a, n) => a + n, (a, b) => a + b, total => total));
Console.WriteLine(new int[0].AsParallel().Aggregate(100, (a, n) => a + n, (a, b) => a + b, total => total));
Console.WriteLine(any.Aggregate(() => new HashSet<int>(), (set, n) => { set.Add(n); return set; }, (a, b) => { a.UnionWith(b); return a; }, set => set.Count));

var bag = new ConcurrentBag<int>();
long sum = 0;
var deferred = ParallelEnumerable.Range(1, 100).Where(n => { Interlocked.Add(ref sum, n); return n % 25 == 0; });
Console.WriteLine(sum);
deferred.ForAll(bag.Add);
Show(bag.Order().Append((int)sum));

IEnumerable<int> plain = any;
Console.WriteLine($"{plain is ParallelQuery<int>} {plain is ParallelQuery} {any.OrderBy(n => n) is OrderedParallelQuery<int>} {plain.Where(n => n > 3).Sum()}");
foreach (var word in words.Take(2)) Console.WriteLine(word);
using var enumerator = ordered.GetEnumerator();
Console.WriteLine($"{enumerator.MoveNext()} {enumerator.Current}");
