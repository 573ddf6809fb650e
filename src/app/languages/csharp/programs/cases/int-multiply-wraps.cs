int seed = 123456789;
for (int round = 0; round < 3; round++) { seed *= 1103515245; Console.WriteLine(seed); }
Console.WriteLine(Enumerable.Range(1, 20).Aggregate((product, n) => product * n));
Console.WriteLine(Enumerable.Range(1, 25).Aggregate(1L, (product, n) => product * n));
