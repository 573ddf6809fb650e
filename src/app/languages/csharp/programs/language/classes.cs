using System.Collections;
Shape[] shapes = { new Circle(2), new Square(3) { Label = "sq" } };
foreach (var s in shapes) Console.WriteLine($"{s.Describe()} {s.Area:F1} {s.Label} {s.Kind()} {(s as Square)?.Kind()} {s is IComparable<Shape>}");
Array.Sort(shapes);
Console.WriteLine($"{shapes[0]} {shapes[0].GetType().Name} {Shape.Made}");
IGreeter greeter = new Polite();
Console.WriteLine($"{greeter.Greet()} {greeter.Name} {new Polite().Name} {greeter.Shout()}");
var grid = new Grid { [1, 1] = 5 };
grid[1, 1] *= 3; grid[0, 1]++;
Console.WriteLine($"{grid[1, 1]} {grid[0, 1]}");
Money money = 5m;
money += 2.5m; money++;
Console.WriteLine($"{(decimal)money} {-money} {money > 3m}");
var bell = new Bell();
void Listen(object sender, int times) => Console.WriteLine($"heard {times}");
bell.Rung += Listen; bell.Rung += (_, n) => Console.WriteLine("also " + n);
bell.Ring(); bell.Rung -= Listen; bell.Ring();
Console.WriteLine($"{Cache<int>.Next()} {Cache<int>.Next()} {Cache<string>.Next()} {new Cache<double>().Value} {new IntCache().Name} {Make<Polite>().Name}");
T Make<T>() where T : new() => new T();
var bag = new Bag<char> { 'x', 'y' };
foreach (var c in bag) Console.Write(c);
foreach (object o in (IEnumerable)bag) Console.Write(o);
Console.WriteLine(new Outer.Inner());
var counter = new Counter(5);
counter.Add(); counter.Add(by: 3);
Console.WriteLine($"{counter.Total} {counter.Note}");
counter.Note = "  hi ";
Console.WriteLine($"[{counter.Note}]");
Student ann = new("Ann", 20, "Oslo"), twin = ann with { };
Person person = ann;
var (name, age) = person;
Console.WriteLine($"{person} {person == twin} {person == new Person("Ann", 20)} {ReferenceEquals(ann, twin)} {name}{age} {person with { Age = 1 }} {new Empty()}");
int Say(int n) { Console.Write(n); return n; }
int Subtract(int left, int right, params int[] more) => left - right - more.Length;
Console.WriteLine($" {Subtract(right: Say(1), left: Say(5))} {Subtract(9, 1, 0, 0)}");
Console.WriteLine(Total(new Money(1), new Money(2)));
T Total<T>(params T[] items) where T : IAddable<T> { var sum = T.Zero; foreach (var item in items) sum += item; return sum; }

abstract class Shape : IComparable<Shape>
{
    public static int Made;
    protected Shape() { Made++; Console.WriteLine("base sees " + Label); }
    public abstract double Area { get; }
    public virtual string Label { get; set; } = "shape";
    public virtual string Describe() => "a shape";
    public string Kind() => "base";
    public int CompareTo(Shape other) => Area.CompareTo(other.Area);
}
class Circle(double radius) : Shape
{
    public override double Area => Math.PI * radius * radius;
    public override string Describe() => base.Describe() + ", round";
}
sealed class Square : Shape
{
    readonly int side = 1;
    Square() { side++; }
    public Square(int side) : this() { this.side *= side; }
    public override double Area => side / 2;
    public override string Label { get => base.Label.ToUpper(); }
    public new string Kind() => "square";
}
interface IGreeter { string Name { get; } string Greet(); string Shout() => Greet() + "!"; }
class Polite : IGreeter { public string Name => "public"; string IGreeter.Name => "explicit"; public string Greet() => "hello"; }
class Grid { readonly int[,] cells = new int[2, 2]; public int this[int x, int y] { get => cells[x, y]; set => cells[x, y] = value; } }
interface IAddable<T> where T : IAddable<T> { static abstract T Zero { get; } static abstract T operator +(T a, T b); }
readonly record struct Money(decimal Amount) : IAddable<Money>
{
    public static Money Zero => default;
    public static implicit operator Money(decimal amount) => new(amount);
    public static explicit operator decimal(Money money) => money.Amount;
    public static Money operator +(Money a, Money b) => a.Amount + b.Amount;
    public static Money operator -(Money a) => -a.Amount;
    public static Money operator ++(Money a) => a.Amount + 1;
    public static bool operator >(Money a, Money b) => a.Amount > b.Amount;
    public static bool operator <(Money a, Money b) => b > a;
}
class Bell { int times; public event EventHandler<int> Rung; public void Ring() => Rung?.Invoke(this, ++times); }
class Cache<T> { static int count; public T Value; public string Name => typeof(T).Name; public static int Next() => ++count; }
class IntCache : Cache<int> { }
class Bag<T> : IEnumerable<T>
{
    readonly List<T> items = [];
    public void Add(T item) => items.Add(item);
    public IEnumerator<T> GetEnumerator() { foreach (var item in items) yield return item; }
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
class Outer { public class Inner { } }
class Counter(int start)
{
    public int Total => start;
    public string Note { get => field ?? "none"; set => field = value.Trim(); }
    public void Add(int by = 1) => start += by;
}
record Person(string Name, int Age);
record Student(string Name, int Age, string Town) : Person(Name, Age);
record Empty;
