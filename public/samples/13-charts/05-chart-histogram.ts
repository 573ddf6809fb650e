// How values are spread
//
// A histogram needs only x. It divides the range into bins of one
// width, and counts the elements in each.

const die = Enumerable.range(1, 6);

die
  .selectMany(() => die, (first, second) => first + second)
  .chart({ type: 'histogram', x: total => total, xLabel: 'total' })
  .dump('All throws of two dice');

// Try: add a third die. Or chart orders by o.lines.length.
