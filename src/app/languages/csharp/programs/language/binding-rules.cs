using System.Collections;
using static System.Math;
using Pair = (int Low, int High);

// A choice keeps its own type when it has one, and otherwise takes the type that is wanted.
bool yes = true;
object wide = yes ? 1 : 2.5;
object narrow = yes switch { true => 1, false => "no" };
short small = yes switch { true => 1, false => 2 };
int? maybe = yes ? null : 1;
Console.WriteLine($"{wide.GetType().Name} {narrow.GetType().Name} {small} {maybe ?? -1}");

// User-defined conversions, with standard ones before and after them.
Meters length = 3;
Meters? absent = null;
double? converted = absent;
Console.WriteLine($"{(long)length} {converted is null} {Max(length, 1.5)} {"is " + new Label("x")}");
if (new Label("y")) Console.WriteLine("true");

// Tuples: names, conversions, equality, and taking apart.
Pair pair = (1, 2);
(long, string) loose = (pair.Low, null);
var (first, (second, _)) = (1, (2L, "c"));
(first, pair.High) = (pair.High, first);
Console.WriteLine($"{pair} {loose} {first + second} {pair == (1L, 1)} {loose != (1, null)}");

// Overloads.
var derived = new Derived();
Console.WriteLine($"{derived.Take(1)} {derived.Name()} {((Base)derived).Name()} {Pick.Of(1, 2)} {Pick.Of()} {Pick.Of(null)}");
Console.WriteLine($"{Pick.Order(b: Say(1), a: Say(2))} {Pick.Where()} {Pick.Text(first + 1)}");
Console.WriteLine(new[] { 1, 2 }.Sum(x => x / 2.0) + " " + new[] { 1, 2 }.Max(x => (byte)x).GetType().Name);

// Extension blocks.
List<int> numbers = [3, .. Enumerable.Range(4, 2)];
Console.WriteLine($"{numbers.Second} {numbers.Twice(x => x * 2)} {List<string>.Of("a").Count} {numbers[^1]}");

// foreach by pattern and with a cast, and a query over a type of our own.
foreach (var step in new Countdown(2)) Console.Write(step);
foreach (string word in new ArrayList { "a", "b" }) Console.Write(word);
foreach (var (index, letter) in "xy".Select((c, i) => (i, c))) Console.Write($"{index}{letter}");
Console.WriteLine((from a in new Box<int>(2) from b in new Box<string>("z") let c = a + 1 select b + c).Value);

// Patterns narrow from left to right.
string Describe(object value) => value switch
{
    int and > 5 and var big => $"big {big + 1}",
    string { Length: > 0 } and [var head, ..] => $"text {head}",
    int[] and [_, .. var rest] => $"rest {rest.Length}",
    Color.Red or null => "red or nothing",
    _ => "other",
};
Console.WriteLine(string.Join(", ", new object[] { 6, 6L, "hi", new[] { 1, 2, 3 }, Color.Red, null }.Select(Describe)));
Console.WriteLine(new Paint { Color = Color.Blue, Coats = { 1, 2 }, [0] = 7 }.Describe());

int Say(int value) { Console.Write($"<{value}>"); return value; }

enum Color { Red, Blue }

class Paint
{
    public Color Color { get; init; } = Color.Red;
    public List<int> Coats { get; } = [];
    public int Thickness { get => field + 1; set; }
    public int this[int index] { set => Thickness = value; }
    public string Describe() => $"{Color == Color.Blue} {Color.ToString()} {Coats.Count} {Thickness}";
}

readonly struct Meters(double value)
{
    readonly double value = value;
    public static implicit operator Meters(long value) => new(value);
    public static implicit operator double(Meters meters) => meters.value;
}

class Label(string text)
{
    public string Text => text;
    public static implicit operator string(Label label) => $"[{label.Text}]";
    public static bool operator true(Label label) => true;
    public static bool operator false(Label label) => false;
}

class Base
{
    public virtual string Take(int value) => "base int";
    public virtual string Name(string suffix = "base") => "base " + suffix;
}

class Derived : Base
{
    public override string Take(int value) => "derived int";
    public string Take(double value) => "derived double";
    public override string Name(string suffix = "derived") => "derived " + suffix;
}

static class Pick
{
    public static string Of(params int[] values) => values is null ? "null" : $"params {values.Length}";
    public static string Of<T>(T a, T b) => "generic";
    public static int Order(int a, int b) => a * 10 + b;
    public static int Where([System.Runtime.CompilerServices.CallerLineNumber] int line = 0) => line;
    public static string Text(int value, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(value))] string text = "") => text;

    extension<T>(List<T> list)
    {
        public T Second => list[1];
        public R Twice<R>(Func<T, R> map) => map(list[0]);
        public static List<T> Of(T item) => [item];
    }
}

class Countdown(int start)
{
    public Countdown GetEnumerator() => this;
    public bool MoveNext() => start-- > 0;
    public int Current => start;
}

record Box<T>(T Value)
{
    public Box<R> Select<R>(Func<T, R> map) => new(map(Value));
    public Box<R> SelectMany<U, R>(Func<T, Box<U>> bind, Func<T, U, R> map) => new(map(Value, bind(Value).Value));
}
