// Sequences without end
//
// Elements are made only when asked for, so a sequence need
// not end. Something later in the chain must stop asking.

const from2 = () => Enumerable.infiniteSequence(2, 1);  // .NET 10

const isPrime = (n: number) =>
  from2().takeWhile(d => d * d <= n).all(d => n % d !== 0);

const primes = () => from2().where(isPrime);

primes().take(5).dump('The first five primes');
primes().first(p => p > 1000).dump('The first above 1,000');

// takeWhile stops. where(p => p < 20) would go on looking
// for ever.
primes()
  .takeWhile(p => p < 20)
  .count()
  .dump('How many are below 20');

// Try: dump primes() itself. A dump stops at its limit of
// rows.
