foreach (var amount in new[] { 4.125m, -4.125m, -0.004m, 1999.995m })
    Console.WriteLine($"[{amount:0.00}] [{amount:#.##}] [{amount:N2}] [{Math.Round(amount, 2)}]");
foreach (var reading in new[] { 2.5, 1.005, -0.004 })
    Console.WriteLine($"[{reading:0.00}] [{reading:#.##}] [{reading:F2}] [{reading:F0}] [{Math.Round(reading)}]");
