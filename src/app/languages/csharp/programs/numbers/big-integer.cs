using System.Numerics;

var factorial = Enumerable.Range(1, 30).Aggregate(BigInteger.One, (product, next) => product * next);
Console.WriteLine($"{factorial} {factorial:N0} {factorial:E3} {factorial % 1_000_000_007} {-factorial / 7} {factorial > long.MaxValue} {(double)factorial} {factorial.GetBitLength()}");
BigInteger n = 255;
n++;
Console.WriteLine($"{n - 1:X} {-n:X} {n:D5} {n << 70} {-n >> 3} {n.IsPowerOfTwo} {n == 256} {(int)n} {(decimal)n} {(BigInteger)2.9} {new BigInteger(1e20)} {default(BigInteger)}");
Console.WriteLine($"{BigInteger.Pow(2, 100)} {BigInteger.ModPow(4, 13, 497)} {BigInteger.GreatestCommonDivisor(-12, 18)} {BigInteger.Parse("-123456789012345678901234567890")} {BigInteger.DivRem(7, 2, out var rest)} {rest}");
Console.WriteLine(new BigInteger[] { 3, 1, 2 }.Max());
Try(() => (int)factorial);
Try(() => n / 0);
Try(() => BigInteger.Parse("1.5"));
Try(() => BigInteger.Pow(2, -1));

static void Try(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
}
