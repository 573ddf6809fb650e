// A speed-up
//
// asParallel() hands the elements to one worker for each core. A
// snippet cannot block while they work, so the result is awaited.

function isPrime(n: number): boolean {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return false;
  return n > 1;
}

async function time(count: () => number | Promise<number>) {
  const start = performance.now();
  const primes = await count();
  return { primes, ms: Math.round(performance.now() - start) };
}

const numbers = Enumerable.range(1, 2_000_000);

const one = await time(() => numbers.count(isPrime));
one.dump('On one thread');

const all = await time(() =>
  numbers.asParallel().countAsync(isPrime),
);
all.dump('In parallel');

// Try: open Details, under the results, to see each worker's share.
// Then put withDegreeOfParallelism(1) after asParallel().
