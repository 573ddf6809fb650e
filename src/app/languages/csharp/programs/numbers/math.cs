Console.WriteLine($"{Math.Round(2.5)} {Math.Round(-3.5)} {Math.Round(2.5, MidpointRounding.AwayFromZero)} {Math.Round(2.675, 2)} {Math.Round(-0.4)} {Math.Floor(-1.5)} {Math.Ceiling(1.2)} {Math.Truncate(-1.7)}");
Console.WriteLine($"{Math.Max(1, 2)} {Math.Max(1L, 2)} {Math.Min(1, 0.5)} {Math.Abs(-3L)} {Math.Sign(-0.0)} {Math.Clamp(15, 0, 10)} {Math.DivRem(7, 2)} {Math.DivRem(7, 2, out int rest)} {rest} {Math.BigMul(int.MaxValue, 2)}");
Console.WriteLine($"{Math.Pow(2, 10)} {Math.Pow(10, -5)} {Math.Pow(1.05, 30)} {Math.Pow(27, 1.0 / 3)} {Math.Pow(-2, 3)} {Math.Pow(-8, 0.5)} {Math.Pow(1, double.NaN)} {Math.Sqrt(2)} {Math.Cbrt(8)}");
Console.WriteLine($"{Math.Exp(1)} {Math.Log(10)} {Math.Log(8, 2)} {Math.Log10(1000)} {Math.Log2(1024)} {Math.Log(1)} {Math.Log(0)} {Math.Log(-1)}");
Console.WriteLine($"{Math.Sin(Math.PI)} {Math.Sin(Math.PI / 6)} {Math.Cos(Math.PI / 2)} {Math.Tan(Math.PI / 4)} {Math.Asin(0.5)} {Math.Acos(0.5)} {Math.Atan(1)} {Math.Atan2(-1, -2)}");
Console.WriteLine($"{MathF.Sqrt(2)} {MathF.Round(2.345f, 2)} {MathF.PI} {MathF.Pow(1.1f, 7)} {MathF.Abs(-1.5f)}");
int smallest = int.MinValue;
Try(() => Math.Abs(smallest));
Try(() => Math.Clamp(1, 5, 2));
Try(() => Math.Sign(double.NaN));
Try(() => Math.Round(1.5, 16));

static void Try(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
}
