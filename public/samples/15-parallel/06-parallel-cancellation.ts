// Endless work, and how to end it
//
// Workers are handed more only as their results are read, so take()
// ends an infinite query. An AbortSignal, C#'s CancellationToken,
// ends one that finds nothing.

function isPerfect(n: number): boolean {
  let sum = 0;
  for (let d = 1; d <= n / 2; d++) if (n % d === 0) sum += d;
  return sum === n;
}

const naturals = Enumerable.infiniteSequence(1, 1).asParallel();

const perfect = naturals.asOrdered().where(isPerfect).take(4);
(await perfect.toArrayAsync()).dump('The first perfect numbers');

try {
  await naturals
    .withCancellation(AbortSignal.timeout(500))
    .anyAsync(n => n % 2 === 1 && isPerfect(n));
} catch (error) {
  const { name } = error as Error;
  dump(name, 'The search for an odd one ended with');
}

// Try: take(5). The fifth is 33,550,336, so you will want Stop.
