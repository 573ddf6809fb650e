Console.WriteLine($"{Size.Large} {(Size)7} {Size.Large:D} {Size.Negative:X} {Size.Small.ToString("G")} {default(Size)} {Size.Large.CompareTo(Size.Small)}");
Console.WriteLine($"{Access.Read | Access.Run} {Access.Read | Access.Write} {(Access)7} {(Access)9} {Access.None} {(Size)3:F} {Access.Both.HasFlag(Access.Write)} {Access.Run:X}");
Console.WriteLine(string.Join(" ", Enum.GetValues<Size>()) + " " + string.Join(" ", Enum.GetNames(typeof(Access))));
foreach (Size size in Enum.GetValues(typeof(Size))) Console.Write((int)size + " ");
Console.WriteLine(Enum.GetValues(typeof(Size)).Cast<Size>().Max());
Console.WriteLine($"{Enum.Parse<Size>("large", true)} {(Size)Enum.Parse(typeof(Size), " 2 ")} {Enum.Parse<Access>("Read, Run")} {Enum.Parse<Size>("42")}");
Console.WriteLine($"{Enum.TryParse("Small", out Size parsed)} {parsed} {Enum.TryParse<Size>("small", out parsed)} {parsed} {Enum.TryParse(typeof(Size), "small", true, out var boxed)} {boxed}");
Console.WriteLine($"{Enum.IsDefined((Size)7)} {Enum.IsDefined(typeof(Size), 2)} {Enum.IsDefined(typeof(Size), "Large")} {Enum.GetName(Size.Small)} {Enum.GetName(typeof(Size), 9) is null} {Enum.ToObject(typeof(Size), 2)}");
Console.WriteLine($"{Convert.ToInt32(Size.Large)} {Size.Large.Equals(2)} {Size.Large.GetHashCode()} {Far.Away} {(long)Far.Away}");
Try(() => Enum.Parse<Size>("Huge"));
Try(() => Enum.Parse<Size>(""));
Try(() => Enum.Parse<Access>("300"));
Try(() => Enum.GetNames(typeof(int)));
Try(() => Enum.IsDefined(typeof(Size), 2L));
Try(() => Size.Small.HasFlag(Access.Read));
Try(() => Size.Small.CompareTo(1));
Try(() => Size.Small.ToString("N"));

static void Try(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
}

enum Size { Large = 2, Negative = -1, Small = 1 }
[Flags] enum Access : byte { None = 0, Read = 1, Write = 2, Both = 3, Run = 4 }
enum Far : long { Away = 1L << 40 }
