// Queries whose translation to method calls has a trap.
var pets = new List<Pet> { new("Rex", 3, ["ball", "rope"]), new("Tom", 5, []), new("Ace", 5, ["bone"]) };
var owners = new[] { (Name: "Ann", Pet: "Rex"), (Name: "Bo", Pet: "Ace"), (Name: "Cy", Pet: "Ace") };
void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" | ", items));

var row = 10;
Show(from p in pets // every pet
     // with each toy
     from toy in p.Toys
     let size = toy.Length /* in letters */
     join o in owners on p.Name equals o.Pet
     where size < row // always
     orderby p.Age descending, toy, o.Name descending
     select new
     {
         p,
         toy,
         Text = $"{o.Name,4}:{size:D2}",
         Name = nameof(size),
     }.Text // the last comment
);
Show(from p in pets
     where p.Age > 3 // then a select that needs no call
     select p into old
     join o in owners on old.Name equals o.Pet into found
     from o in found.DefaultIfEmpty()
     group o.Name ?? "nobody" by old.Name into names
     select $"{names.Key}={string.Join("+", names)}");
Show(from p in pets let Age = p.Age + 1 select (p with { Age = Age * 2 }).Age);
Show(from p in pets let Value = p.Age select new Cell { Value = Value, Inner = { Value = Value + 1 } });
Show(from p in pets let n = p.Age select (p.Name, n).n + (n > 3 ? n : -n));
Show(from p in pets let n = p.Age select p.Toys.Sum(n => n.Length) + n);
Show(from p in pets let n = p.Age select p.Toys.Sum(toy => { var n = toy.Length; return n; }) + n);
Show(from p in pets let n = p.Age
     select string.Concat(from toy in p.Toys let first = toy[0] where n > 0 select $"{first}{n}{p.Name}"));
Show(from p in pets let @class = p.Age group @class by @class % 2 into g select g.Sum());
Show(from p in pets let text = p.Age.ToString() select int.TryParse(text, out var age) ? age : 0);
Show(from p in pets
     let art = @"a
       b"
     select art.Length + p.Age);

List<int> none = null;
object boxed = new[] { 1, 2 };
Show(from n in none ?? [7] select n);
Show(from n in (int[])boxed from m in boxed as int[] select n * m);
Show(from n in row > 1 ? new[] { 1 } : new[] { 2 } select -n);
Show(from int n in new System.Collections.ArrayList { 1, 2 } from string s in new object[] { "x" } select s + n);
Show(from n in from m in new[] { 3, 4 } select m * 2 where n > 6 select n);
Show(from p in pets join string name in new object[] { "Tom" } on p.Name equals name select name);
try { Show(from n in none?.ToArray() select n); }
catch (ArgumentNullException e) { Console.WriteLine(e.ParamName); }
int Count() { return(from p in pets select p).Count(); }
Console.WriteLine($"{(from p in pets where p.Age > 3 select p).Count()} of {Count()}");
Console.WriteLine(ReferenceEquals(pets, from p in pets select p));

record Pet(string Name, int Age, string[] Toys);
class Leaf { public int Value; }
class Cell
{
    public int Value;
    public Leaf Inner = new();
    public override string ToString() => $"{Value}/{Inner.Value}";
}
