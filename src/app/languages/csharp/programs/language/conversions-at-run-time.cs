// A delegate made from another calls it.
Func<int, int> twice = n => n * 2;
Console.WriteLine(new Step(twice)(4));
Action greet = () => Console.Write("a");
greet += () => Console.Write("b");
var wrapped = new Action(greet);
wrapped();
Console.WriteLine($" {wrapped.GetInvocationList().Length} {wrapped == greet} {wrapped == new Action(greet)}");
wrapped -= new Action(greet);
Console.WriteLine(wrapped == null);

var both = (Action)Delegate.Combine(greet, greet);
both();
Console.WriteLine($" {Delegate.Remove(both, greet).GetInvocationList().Length} {Delegate.Combine(null, twice)}");
Console.WriteLine(Delegate.Remove(greet, greet) is null);
Show(() => Delegate.Combine(greet, twice));
Show(() => Delegate.Remove(greet, twice));

// A delegate needs an object to call its method on.
Lamp lamp = null;
Show(() => new Action(wrapped));
Show(() => new Action(lamp.Switch));
Show(() => new Action(lamp.Dim));
Show(() => new Func<string>(lamp.ToString));
Show(() => new Action(((IDisposable)lamp).Dispose));

// Arrays of an enum and of its underlying type stand for each other.
object sizes = Enum.GetValues(typeof(Size));
Console.WriteLine(string.Join(" ", (int[])sizes));
Console.WriteLine(string.Join(" ", (Size[])(object)new[] { 5, 1 }));
Console.WriteLine($"{sizes is IEnumerable<int>} {sizes is long[]} {sizes is object[]}");
Console.WriteLine(Enum.GetUnderlyingType(typeof(Size)));
Show(() => Enum.GetUnderlyingType(typeof(int)));
Console.WriteLine((object)new List<Size>() is IEnumerable<int>);

Console.WriteLine(new Lazy<List<int>>().Value.Count + new Lazy<Dictionary<int, string>>().Value.Count);

var letters = "-----".ToCharArray();
"planet".CopyTo(1, letters, 2, 3);
Console.WriteLine(letters);
Show(() => { "planet".CopyTo(5, letters, 0, 2); return letters; });
Show(() => { "planet".CopyTo(0, letters, 4, 2); return letters; });

static void Show(Func<object> make)
{
    try { Console.WriteLine(make()); }
    catch (Exception error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
}

delegate int Step(int n);
enum Size { Small = 1, Large = 5 }

class Lamp : IDisposable
{
    public void Switch() { }
    public virtual void Dim() { }
    public void Dispose() { }
}
