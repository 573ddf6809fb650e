// Dates along the axis
//
// When x gives dates, the axis is a calendar. Selectors also get
// the index, so counting the orders so far takes no arithmetic.

orders
  .orderBy(o => o.date)
  .take(100)
  .chart({
    type: 'area',
    x: o => o.date,
    y: (o, index) => index + 1,
    yLabel: 'orders so far',
  })
  .dump('The first hundred orders');

// Try: remove take(100) to see all three years.
