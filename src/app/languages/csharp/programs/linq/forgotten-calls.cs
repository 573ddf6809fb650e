// What a learner sees who prints a lookup, or leaves out the brackets of a call.
int[] numbers = [3, 1, 2];
Console.WriteLine(numbers.ToLookup(n => n % 2));
Console.WriteLine(new List<int>().ToLookup(n => n, n => ""));
Console.WriteLine(new int[0].ToLookup(n => n));
Console.WriteLine(numbers.ToLookup(n => n) is Lookup<int, int>);

var toList = numbers.Where(n => n > 1).ToList;
Console.WriteLine(toList);
Console.WriteLine(toList().Count);
var strings = new object[] { 1, "a" }.OfType<string>;
Console.WriteLine(string.Join(",", strings()));
var skip = numbers.Skip;
Console.WriteLine(string.Join(",", skip(1)));
Console.WriteLine(numbers.ToArray);
