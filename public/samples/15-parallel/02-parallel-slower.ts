// When parallel is slower
//
// Workers share no memory with the snippet, so every order is copied
// to one. That costs far more than the little work done there. C#
// copies nothing, but it too pays to split the source and merge the
// results: parallel wins only if each element takes real work.

const valueOf = (order: Order) =>
  order.lines.sum(line => line.quantity * line.unitPrice);
const isLarge = (order: Order) => valueOf(order) > 500;

async function time(count: () => number | Promise<number>) {
  const start = performance.now();
  const large = await count();
  return { large, ms: Math.round(performance.now() - start) };
}

const one = await time(() => orders.count(isLarge));
one.dump('On one thread');

const all = await time(() =>
  orders.asParallel().countAsync(isLarge),
);
all.dump('In parallel');

// Try: send numbers, which are cheap to copy, in place of orders:
// orders.select(valueOf).asParallel().countAsync(v => v > 500).
// It is still no faster. What is left for the workers to do?
