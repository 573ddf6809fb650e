var pair = Tuple.Create(1, "a");
var (number, letter) = pair;
Show(() => $"{pair} {pair.Item2} {number}{letter} {pair.Equals(new Tuple<int, string>(1, "a"))} {pair == Tuple.Create(1, "a")} {pair.GetType()}");
Show(() => Tuple.Create(1, 2, 3, 4, 5, 6, 7).GetHashCode());
Show(() => ((IComparable)pair).CompareTo(Tuple.Create(1, "b")));
Show(() => ((IComparable)pair).CompareTo(1));
Show(() => $"{ValueTuple.Create(1, 'x')} {(1, 2).CompareTo((1, 3))} {(1, 2).Equals((1, 2))} {new ValueTuple<int, int>(3, 4)}");

var lazy = new Lazy<int>(() => { Console.WriteLine("made"); return 4; });
Show(() => $"{lazy} {lazy.IsValueCreated}");
Show(() => $"{lazy.Value + lazy.Value} {lazy}");
lazy = new(() => lazy.Value);
Show(() => lazy.Value);

int? missing = null;
Show(() => $"{missing.GetValueOrDefault()} {missing.GetValueOrDefault(3)} {Range.All} {Index.End} {(^2).GetOffset(5)} {object.Equals(1, 1)} {object.ReferenceEquals(1, 1)}");
Func<int> both = () => 1;
both += () => 2;
foreach (Func<int> each in both.GetInvocationList()) Console.WriteLine(each());
EventHandler handler = (sender, e) => Console.WriteLine(e);
handler(null, EventArgs.Empty);

foreach (var type in new[] { typeof(int), typeof(string[]), typeof(List<int>), typeof(int?), typeof(IDisposable), typeof(Dog), (a: 1, b: 2).GetType(), 1.5m.GetType() })
    Console.WriteLine($"{type} {type.Name} {type.Namespace} {type.BaseType} {type.IsValueType} {type.IsClass} {type.IsPrimitive} {type.IsGenericType}");
var dog = new Dog { Name = "Rex" }.Copy();
typeof(Dog).GetProperty("Age").SetValue(dog, 3);
foreach (var property in dog.GetType().GetProperties()) Console.WriteLine($"{property} {property.PropertyType.Name} {property.GetValue(dog)}");
Show(() => (typeof(Dog).IsSubclassOf(typeof(Animal)), typeof(Dog).IsAssignableFrom(typeof(Animal)), (a: 1, b: 2).GetType() == typeof((int, int)), new { A = 1 }.GetType().GetProperties()[0].Name));

static void Show<T>(Func<T> get)
{
    try { Console.WriteLine(get()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

class Animal
{
    public string Name { get; set; }
}

class Dog : Animal
{
    public int Age { get; set; }
    public Dog Copy() => (Dog)MemberwiseClone();
}
