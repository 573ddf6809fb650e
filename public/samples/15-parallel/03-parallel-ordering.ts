// Ordering
//
// A parallel query gives each result as soon as a worker has it.
// Here the first element is the slow one, so the others overtake
// it. asOrdered() holds them back until it is their turn.

function slowSquare(n: number): number {
  const end = performance.now() + (n === 1 ? 400 : 10);
  while (performance.now() < end);
  return n * n;
}

const numbers = Enumerable.range(1, 6);

const asReady = numbers.asParallel().select(slowSquare);
(await asReady.toArrayAsync()).dump('As they were ready');

const inOrder = numbers.asParallel().asOrdered().select(slowSquare);
(await inOrder.toArrayAsync()).dump('In the order of the source');

// Try: put take(3) after each select. Without asOrdered() it means
// "any three", not "the first three".
