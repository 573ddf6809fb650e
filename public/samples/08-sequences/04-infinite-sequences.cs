// Sequences without end
//
// Elements are made only when asked for, so a sequence need
// not end. Something later in the chain must stop asking.

var from2 = Enumerable.InfiniteSequence(2, 1);  // .NET 10

bool IsPrime(int n) =>
    from2.TakeWhile(d => d * d <= n).All(d => n % d != 0);

var primes = from2.Where(IsPrime);

primes.Take(5).Dump("The first five primes");
primes.First(p => p > 1000).Dump("The first above 1,000");

// TakeWhile stops. Where(p => p < 20) would go on looking
// for ever.
primes
    .TakeWhile(p => p < 20)
    .Count()
    .Dump("How many are below 20");

// Try: dump `primes` itself. A dump stops at its limit of
// rows.
