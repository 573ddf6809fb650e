using System.Globalization;

Console.WriteLine($"{int.MinValue} {uint.MaxValue} {long.MinValue} {ulong.MaxValue} {sbyte.MinValue} {short.MaxValue}");
Console.WriteLine($"{double.MaxValue} {double.Epsilon} {float.MinValue} {float.Epsilon} {double.NaN} {float.NegativeInfinity}");
Console.WriteLine($"{1e15} {1e16} {1e17} {1e-4} {1e-5} {0.1 + 0.2} {-0.0} {1e8f} {1e9f} {1f / 3} {16777216f}");
Console.WriteLine($"{3.CompareTo(9)} {((byte)3).CompareTo((byte)9)} {3L.CompareTo(2)} {double.NaN.CompareTo(1)} {true.CompareTo(false)}");
Console.WriteLine($"{3.Equals(3)} {3.Equals(3L)} {3L.Equals(3)} {double.NaN.Equals(double.NaN)} {0.0.Equals(-0.0)} {3.Equals("3")}");
Console.WriteLine($"{(-7).GetHashCode()} {(1L << 40).GetHashCode()} {1.5.GetHashCode()} {1.5f.GetHashCode()} {true.GetHashCode()} {'a'.GetHashCode()}");
Console.WriteLine($"{int.Max(1, 2)} {long.Min(1, 2)} {int.Clamp(9, 1, 5)} {int.Abs(-4)} {int.IsEvenInteger(-4)} {int.IsOddInteger(-3)} {int.IsPow2(64)} {int.PopCount(-1)} {int.DivRem(-7, 2)}");
Console.WriteLine($"{double.IsNaN(0.0 / 0)} {double.IsInteger(2.0)} {double.IsNegative(-0.0)} {double.IsFinite(1e308 * 10)} {double.IsOddInteger(2.5)} {double.Max(1, double.NaN)}");
Console.WriteLine($"{int.TryParse(" 42 ", out var n)} {n} {int.TryParse("4.2", out n)} {n} {int.TryParse("", out n)} {long.TryParse("9999999999", out var big)} {big}");
Console.WriteLine($"{double.TryParse("1,234.5", out var d)} {d} {double.TryParse("1,5", NumberStyles.Float, CultureInfo.InvariantCulture, out d)} {d}");
Console.WriteLine($"{bool.Parse(" TRUE ")} {bool.TryParse("yes", out var yes)} {yes} {bool.TrueString} {int.Parse("FFFFFFFF", NumberStyles.HexNumber)} {int.Parse("101", NumberStyles.BinaryNumber)}");
Console.WriteLine(string.Join(" ", new[] { "1", "22" }.Select(int.Parse)));
Try(() => int.Parse("x"));
Try(() => int.Parse((string)null));
Try(() => byte.Parse("256"));
Try(() => double.Parse("Infinity"));
Try(() => double.Parse("-∞"));
Try(() => bool.Parse("1"));
Try(() => 1.CompareTo("1"));
Try(() => 1.5.ToString("D"));

static void Try(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
}
