// Summarise a file
//
// What a spreadsheet calls a pivot table is a groupBy, with an
// aggregate over each group.

const sales = files.sampleSales;

sales
  .groupBy(s => s.store)
  .select(g => ({
    store: g.key,
    sales: g.count(),
    revenue: g.sum(s => s.quantity * s['unit price']),
  }))
  .orderByDescending(row => row.revenue)
  .dump('By store');

// The dates are real Dates. JavaScript counts months from 0,
// where .NET's DateTime.Month counts from 1.
sales
  .groupBy(s => s.date.getMonth() + 1)
  .select(g => ({ month: g.key, items: g.sum(s => s.quantity) }))
  .dump('By month');

// Try: group by s.product, and find the best seller with maxBy.
