// Which is faster?
//
// One timing is mostly noise. bench warms each function up,
// calls it many times, and compares the medians. A query
// does no work until it is read, so each function ends with
// an operator that gives a value.

const byScanning = () =>
  customers.count(c => orders.any(o => o.customerId === c.id));

const withSet = () => {
  const buyers = orders.select(o => o.customerId).toHashSet();
  return customers.count(c => buyers.has(c.id));
};

// Speed only matters once the answers agree.
dump([byScanning(), withSet()], 'Customers who have ordered');

bench({ byScanning, withSet }, 'Time for one call');

// The times are this browser's. In C#, use BenchmarkDotNet.

// Try: add a third way, with select, distinct and count on
// `orders`.
