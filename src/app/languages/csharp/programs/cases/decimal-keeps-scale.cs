decimal[] prices = { 1.50m, 2.50m, 6.00m };
Console.WriteLine(prices.Sum());
Console.WriteLine(prices[0] * prices[1]);
Console.WriteLine($"{prices[2] / 2} {prices.Average()} {decimal.Parse("4.200")}");
Console.WriteLine(string.Join(" ", new[] { 2.0m, 2.00m, 2m, 3.10m }.Distinct()));
