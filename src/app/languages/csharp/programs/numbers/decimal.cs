decimal one = 1, three = 3, price = 19.90m, max = decimal.MaxValue;
Console.WriteLine($"{one / three} {one / three * three} {2 / three} {price * 3} {price / 2} {price + 0.1m} {price % 3} {100 / 0.5m * one} {price - price}");
Console.WriteLine($"{1.0m == 1.00m} {1.0m.Equals(1.00m)} {new[] { 1.0m, 1.00m, 1m }.Distinct().Count()} {price.Scale} {price.CompareTo(20)}");
Console.WriteLine($"{Math.Round(2.5m)} {Math.Round(2.345m, 2)} {Math.Round(2.345m, 2, MidpointRounding.AwayFromZero)} {decimal.Round(2m, 2)} {Math.Floor(-price)} {Math.Ceiling(price)} {decimal.Truncate(-price)}");
Console.WriteLine($"{Math.Max(1.0m, 1.00m)} {Math.Min(1.0m, 1.00m)} {Math.Abs(-price)} {Math.Sign(-price)} {decimal.Add(price, one)} {decimal.ToInt32(price)}");
double tenth = 0.1, third = 1.0 / 3;
Console.WriteLine($"{(decimal)tenth} {(decimal)third} {(decimal)(float)third} {new decimal(1e20)} {new decimal(7)} {(double)price} {(int)-price} {default(decimal)}");
Console.WriteLine($"{9007199254740991m + one} {9007199254740993m - one * 2} {max - 0.5m} {string.Join(",", decimal.GetBits(-price))}");
Console.WriteLine($"{decimal.Parse("1,234.50")} {decimal.Parse("0.00000000000000000000000000015")} {decimal.TryParse("1e3", out var parsed)} {parsed} {price:G29} {price:0.#}");
Try(() => max + 1);
Try(() => max * 1.5m);
Try(() => one / (one - 1));
Try(() => (int)max);
Try(() => (decimal)(third * 1e30));
Try(() => Math.Round(price, 29));

static void Try(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
}
