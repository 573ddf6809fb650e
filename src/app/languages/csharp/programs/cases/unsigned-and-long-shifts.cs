uint mask = 3_000_000_000;
long wide = -5_000_000_000;
ulong top = ulong.MaxValue - 9;
int one = 1;
Console.WriteLine($"{mask >> 4} {mask << 1} {mask | 1} {~mask} {mask + mask}");
Console.WriteLine($"{wide >> 33} {wide << 20} {top >> 40} {(int)wide}");
Console.WriteLine($"{one << 35} {(long)one << 35} {-one >>> 28}");
