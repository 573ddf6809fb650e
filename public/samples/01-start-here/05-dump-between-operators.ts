// Dump between operators
//
// dump returns what it was given, so it can stand anywhere
// in a chain. When a result surprises you, dump after each
// step, and find the first one that is not what you meant.

Enumerable.range(1, 6)
  .dump('1. The numbers')
  .where(n => n % 2 === 0)
  .dump('2. The even ones')
  .select(n => n * n)
  .dump('3. Squared')
  .sum()
  .dump('4. Added up');

// Each dump runs the steps above it anew, as LINQPad's Dump
// does.

// Try: add .orderDescending() after select, and dump that
// too.
