// Lines and series
//
// series splits the elements into lines, each with its colour.
// Here each element is a group with a key of two parts.

const byMonth = orders.countBy(o => ({
  year: o.date.getUTCFullYear(),
  month: o.date.getUTCMonth() + 1,
}));

byMonth
  .chart({
    type: 'line',
    x: pair => pair.key.month,
    y: pair => pair.value,
    series: pair => pair.key.year,
    yLabel: 'orders',
  })
  .dump('Orders in each month');

// Try: point at a line. Then change the type to 'bar'.
