// The examples of the C# reference. A test runs each region, and compares what follows `// =>`.

#region Where
int[] numbers = [1, 2, 3, 4];
numbers.Where(n => n % 2 == 0).Dump(); // => [2, 4]
numbers.Where((n, index) => index > 2).Dump(); // => [4]
#endregion

#region OfType
object?[] things = [1, "two", null, 3.0, 4];
things.OfType<int>().Dump(); // => [1, 4]
#endregion

#region Cast
object[] things = ["one", "two"];
things.Cast<string>().Select(text => text.ToUpper()).Dump();
// => ["ONE", "TWO"]
#endregion

#region Select
string[] words = ["fig", "pear"];
words.Select(word => word.Length).Dump(); // => [3, 4]
words.Select((word, index) => $"{index + 1}. {word}").Dump();
// => ["1. fig", "2. pear"]
#endregion

#region SelectMany
string[] lines = ["to be", "or not"];
lines.SelectMany(line => line.Split(' ')).Dump();
// => ["to", "be", "or", "not"]
#endregion

#region Index
string[] words = ["fig", "pear"];
words.Index().Dump();
// => [{ Index: 0, Item: "fig" }, { Index: 1, Item: "pear" }]
#endregion

#region Zip
int[] counts = [1, 2, 3];
string[] fruit = ["fig", "pears"];
counts.Zip(fruit, (count, name) => $"{count} {name}").Dump();
// => ["1 fig", "2 pears"]
#endregion

#region Chunk
Enumerable.Range(1, 5).Chunk(2).Dump();
// => [[1, 2], [3, 4], [5]]
#endregion

#region OrderBy
string[] words = ["pear", "fig", "kiwi"];
words.OrderBy(word => word.Length).Dump();
// => ["fig", "pear", "kiwi"]
#endregion

#region OrderByDescending
string[] words = ["fig", "pear", "kiwi"];
words.OrderByDescending(word => word.Length).Dump();
// => ["pear", "kiwi", "fig"]
#endregion

#region ThenBy
string[] words = ["pear", "fig", "kiwi"];
words.OrderBy(word => word.Length).ThenBy(word => word).Dump();
// => ["fig", "kiwi", "pear"]
#endregion

#region ThenByDescending
string[] words = ["kiwi", "fig", "pear"];
words.OrderBy(word => word.Length).ThenByDescending(word => word).Dump();
// => ["fig", "pear", "kiwi"]
#endregion

#region Order
string[] words = ["Pear", "fig", "apple"];
words.Order().Dump(); // => ["apple", "fig", "Pear"]
words.Order(StringComparer.Ordinal).Dump();
// => ["Pear", "apple", "fig"]
#endregion

#region OrderDescending
int[] numbers = [2, 10, 1];
numbers.OrderDescending().Dump(); // => [10, 2, 1]
#endregion

#region Reverse
// A List has a Reverse of its own, which changes the list and returns nothing.
List<int> numbers = [1, 2, 3];
numbers.AsEnumerable().Reverse().Dump(); // => [3, 2, 1]
#endregion

#region Shuffle
var shuffled = Enumerable.Range(1, 5).Shuffle().ToList();
Console.WriteLine(string.Join(", ", shuffled));
shuffled.Order().Dump(); // => [1, 2, 3, 4, 5]
#endregion

#region Take
int[] numbers = [1, 2, 3, 4, 5];
numbers.Take(2).Dump(); // => [1, 2]
numbers.Take(1..^1).Dump(); // => [2, 3, 4]
#endregion

#region TakeWhile
int[] numbers = [1, 2, 9, 3];
numbers.TakeWhile(n => n < 5).Dump(); // => [1, 2]
#endregion

#region TakeLast
Enumerable.Range(1, 5).TakeLast(2).Dump(); // => [4, 5]
#endregion

#region Skip
Enumerable.Range(1, 5).Skip(2).Dump(); // => [3, 4, 5]
#endregion

#region SkipWhile
int[] numbers = [1, 2, 9, 3];
numbers.SkipWhile(n => n < 5).Dump(); // => [9, 3]
#endregion

#region SkipLast
Enumerable.Range(1, 5).SkipLast(2).Dump(); // => [1, 2, 3]
#endregion

#region GroupBy
string[] words = ["fig", "pear", "kiwi"];
var groups = words.GroupBy(word => word.Length);
groups.Select(g => $"{g.Key}: {string.Join(", ", g)}").Dump();
// => ["3: fig", "4: pear, kiwi"]
#endregion

#region CountBy
string[] words = ["fig", "pear", "kiwi"];
words.CountBy(word => word.Length).Dump();
// => [{ Key: 3, Value: 1 }, { Key: 4, Value: 2 }]
#endregion

#region AggregateBy
(string Team, int Points)[] goals = [("Red", 2), ("Blue", 1), ("Red", 3)];
goals.AggregateBy(goal => goal.Team, 0, (sum, goal) => sum + goal.Points).Dump();
// => [{ Key: "Red", Value: 5 }, { Key: "Blue", Value: 1 }]
#endregion

#region Join
string[] names = ["Ann", "Bob"];
string[] pets = ["Ace", "Abby", "Coco"];
names
    .Join(pets, name => name[0], pet => pet[0], (name, pet) => $"{name}: {pet}")
    .Dump();
// => ["Ann: Ace", "Ann: Abby"]
#endregion

#region GroupJoin
string[] names = ["Ann", "Bob"];
string[] pets = ["Ace", "Abby", "Coco"];
names
    .GroupJoin(pets, name => name[0], pet => pet[0], (name, own) => $"{name}: {own.Count()}")
    .Dump();
// => ["Ann: 2", "Bob: 0"]
#endregion

#region LeftJoin
string[] names = ["Ann", "Bob"];
string[] pets = ["Ace", "Coco"];
names
    .LeftJoin(pets, name => name[0], pet => pet[0], (name, pet) => $"{name}: {pet ?? "none"}")
    .Dump();
// => ["Ann: Ace", "Bob: none"]
#endregion

#region RightJoin
string[] names = ["Ann", "Bob"];
string[] pets = ["Ace", "Coco"];
names
    .RightJoin(pets, name => name[0], pet => pet[0], (name, pet) => $"{name ?? "nobody"}: {pet}")
    .Dump();
// => ["Ann: Ace", "nobody: Coco"]
#endregion

#region Distinct
string[] words = ["fig", "Fig", "fig"];
words.Distinct().Dump(); // => ["fig", "Fig"]
words.Distinct(StringComparer.OrdinalIgnoreCase).Dump();
// => ["fig"]
#endregion

#region DistinctBy
string[] words = ["pear", "fig", "kiwi"];
words.DistinctBy(word => word.Length).Dump();
// => ["pear", "fig"]
#endregion

#region Union
int[] numbers = [1, 2, 2];
numbers.Union([2, 3]).Dump(); // => [1, 2, 3]
#endregion

#region UnionBy
string[] words = ["fig", "pear"];
words.UnionBy(["kiwi", "melon"], word => word.Length).Dump();
// => ["fig", "pear", "melon"]
#endregion

#region Intersect
int[] numbers = [1, 2, 2, 3];
numbers.Intersect([3, 2, 9]).Dump(); // => [2, 3]
#endregion

#region IntersectBy
string[] words = ["fig", "pear", "kiwi"];
words.IntersectBy([4, 5], word => word.Length).Dump();
// => ["pear"]
#endregion

#region Except
int[] numbers = [1, 1, 2, 3];
numbers.Except([2]).Dump(); // => [1, 3]
#endregion

#region ExceptBy
string[] words = ["fig", "pear", "kiwi"];
words.ExceptBy([3], word => word.Length).Dump();
// => ["pear"]
#endregion

#region Concat
int[] numbers = [1, 2];
numbers.Concat([2, 3]).Dump(); // => [1, 2, 2, 3]
#endregion

#region Append
int[] numbers = [1, 2];
numbers.Append(3).Dump(); // => [1, 2, 3]
numbers.Dump(); // => [1, 2]
#endregion

#region Prepend
int[] numbers = [1, 2];
numbers.Prepend(0).Dump(); // => [0, 1, 2]
#endregion

#region DefaultIfEmpty
int[] none = [];
none.DefaultIfEmpty().Dump(); // => [0]
none.DefaultIfEmpty(-1).Max().Dump(); // => -1
#endregion

#region First
int[] numbers = [1, 2, 3, 4];
numbers.First().Dump(); // => 1
numbers.First(n => n > 2).Dump(); // => 3
#endregion

#region FirstOrDefault
// The default of a number is 0, and that of a class is null.
int[] numbers = [1, 2, 3];
string[] words = [];
numbers.FirstOrDefault(n => n > 5).Dump(); // => 0
numbers.FirstOrDefault(n => n > 5, -1).Dump(); // => -1
words.FirstOrDefault().Dump(); // => null
#endregion

#region Last
int[] numbers = [1, 2, 3, 4];
numbers.Last().Dump(); // => 4
numbers.Last(n => n < 3).Dump(); // => 2
#endregion

#region LastOrDefault
int[] numbers = [1, 2, 3];
numbers.LastOrDefault(n => n > 5).Dump(); // => 0
numbers.LastOrDefault(n => n > 5, -1).Dump(); // => -1
#endregion

#region Single
int[] numbers = [1, 2, 3];
numbers.Single(n => n % 2 == 0).Dump(); // => 2
#endregion

#region SingleOrDefault
string[] words = ["fig", "pear"];
words.SingleOrDefault(word => word.Length == 3).Dump();
// => "fig"
words.SingleOrDefault(word => word.Length == 9).Dump();
// => null
#endregion

#region ElementAt
var numbers = Enumerable.Range(10, 5);
numbers.ElementAt(1).Dump(); // => 11
numbers.ElementAt(^1).Dump(); // => 14
#endregion

#region ElementAtOrDefault
Enumerable.Range(10, 5).ElementAtOrDefault(9).Dump();
// => 0
#endregion

#region Any
int[] numbers = [1, 2, 3];
numbers.Any().Dump(); // => true
numbers.Any(n => n > 5).Dump(); // => false
#endregion

#region All
int[] numbers = [1, 2, 3];
int[] none = [];
numbers.All(n => n > 1).Dump(); // => false
none.All(n => n > 1).Dump(); // => true
#endregion

#region Contains
string[] words = ["fig", "pear"];
words.Contains("FIG").Dump(); // => false
words.Contains("FIG", StringComparer.OrdinalIgnoreCase).Dump();
// => true
#endregion

#region SequenceEqual
List<int> first = [1, 2];
List<int> second = [1, 2];
(first == second).Dump(); // => false
first.SequenceEqual(second).Dump(); // => true
#endregion

#region Count
var numbers = Enumerable.Range(1, 5);
numbers.Count().Dump(); // => 5
numbers.Count(n => n % 2 == 0).Dump(); // => 2
#endregion

#region Sum
int?[] scores = [3, null, 4];
string[] words = ["fig", "melon"];
scores.Sum().Dump(); // => 7
words.Sum(word => word.Length).Dump(); // => 8
#endregion

#region Average
// The average of integers is a double. Dividing them yourself drops the remainder.
int[] numbers = [3, 4];
numbers.Average().Dump(); // => 3.5
(numbers.Sum() / numbers.Length).Dump(); // => 3
#endregion

#region Min
string[] words = ["pear", "fig", "melon"];
words.Min().Dump(); // => "fig"
words.Min(word => word.Length).Dump(); // => 3
#endregion

#region Max
string[] words = ["pear", "fig", "melon"];
words.Max().Dump(); // => "pear"
words.Max(word => word.Length).Dump(); // => 5
#endregion

#region MinBy
string[] words = ["pear", "fig", "nut"];
words.MinBy(word => word.Length).Dump(); // => "fig"
#endregion

#region MaxBy
string[] words = ["fig", "pear", "kiwi"];
words.MaxBy(word => word.Length).Dump(); // => "pear"
#endregion

#region Aggregate
int[] numbers = [2, 3, 4];
numbers.Aggregate((product, n) => product * n).Dump();
// => 24
numbers.Aggregate("", (text, n) => n + text).Dump();
// => "432"
#endregion

#region LongCount
Enumerable.Range(1, 10).LongCount(n => n > 3).Dump();
// => 7
#endregion

#region TryGetNonEnumeratedCount
List<int> numbers = [1, 2, 3];
numbers.TryGetNonEnumeratedCount(out var count).Dump();
// => true
count.Dump(); // => 3
numbers.Where(n => n > 1).TryGetNonEnumeratedCount(out _).Dump();
// => false
#endregion

#region ToArray
var squares = Enumerable.Range(1, 3).Select(n => n * n).ToArray();
squares[2].Dump(); // => 9
#endregion

#region ToList
List<int> numbers = [1, 2];
var query = numbers.Select(n => n * 10);
var list = query.ToList();
numbers.Add(3);
query.Dump(); // => [10, 20, 30]
list.Dump(); // => [10, 20]
#endregion

#region ToDictionary
string[] words = ["fig", "pear"];
var lengths = words.ToDictionary(word => word, word => word.Length);
lengths["pear"].Dump(); // => 4
#endregion

#region ToLookup
string[] words = ["fig", "pear", "kiwi"];
var byLength = words.ToLookup(word => word.Length);
byLength[4].Dump(); // => ["pear", "kiwi"]
byLength[9].Dump(); // => []
#endregion

#region ToHashSet
int[] numbers = [1, 2, 2];
var set = numbers.ToHashSet();
set.Count.Dump(); // => 2
set.Contains(2).Dump(); // => true
#endregion

#region Range
Enumerable.Range(3, 4).Dump(); // => [3, 4, 5, 6]
#endregion

#region Repeat
Enumerable.Repeat("ho", 3).Dump();
// => ["ho", "ho", "ho"]
#endregion

#region Sequence
Enumerable.Sequence(10, 0, -5).Dump(); // => [10, 5, 0]
#endregion

#region InfiniteSequence
Enumerable.InfiniteSequence(1, 2).Take(3).Dump();
// => [1, 3, 5]
#endregion

#region Empty
Enumerable.Empty<int>().Sum().Dump(); // => 0
#endregion

#region ToAsyncEnumerable
var numbers = Enumerable.Range(1, 4).ToAsyncEnumerable();
var even = await numbers.Where(n => n % 2 == 0).ToListAsync();
even.Dump(); // => [2, 4]
#endregion

#region AsEnumerable
// The operators after it are those of Enumerable, which run in memory.
IQueryable<int> numbers = Enumerable.Range(1, 3).AsQueryable();
numbers.AsEnumerable().Select(n => n * n).Dump();
// => [1, 4, 9]
#endregion
