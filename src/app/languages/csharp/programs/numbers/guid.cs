var id = Guid.Parse("{0F8FAD5B-D9CB-469F-A165-70867728950E}");
Console.WriteLine($"{id} {id:N} {id:B} {id:P} {id:X} {id.GetHashCode()} {Convert.ToHexString(id.ToByteArray())}");
Console.WriteLine($"{new Guid(id.ToByteArray()) == id} {id.CompareTo(Guid.Empty)} {default(Guid)} {new Guid() == Guid.Empty} {Guid.TryParse("x", out var none)} {none}");
Console.WriteLine($"{Guid.NewGuid() != Guid.NewGuid()} {Guid.NewGuid().ToString()[14]} {new[] { id, new Guid(id.ToString("N")) }.Distinct().Count()}");
Try(() => Guid.Parse("1234"));
Try(() => Guid.Parse("zf8fad5b-d9cb-469f-a165-70867728950e"));
Try(() => Guid.Parse("0f8fad5b-d9cb4-69f-a165-70867728950e"));
Try(() => Guid.Parse("0f8fad5b-d9cb-469f-a165-70867728950e1"));
Try(() => id.ToString("Q"));

var hash = new HashCode();
hash.Add(1);
hash.Add("a");
Console.WriteLine($"{hash.ToHashCode() == HashCode.Combine(1, "a")} {HashCode.Combine(1, 2) == HashCode.Combine(2, 1)}");

static void Try(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
}
