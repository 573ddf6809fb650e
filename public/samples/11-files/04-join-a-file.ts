// Join a file with other data
//
// A file's rows are a sequence like any other, so they join with
// an array, or with a second file.

const targets = [
  { store: 'Dresden', items: 15 },
  { store: 'Hamburg', items: 30 },
  { store: 'Bremen', items: 10 },
];

const progress =
  from t in targets
  join s in files.sampleSales on t.store equals s.store into sales
  let sold = sales.sum(s => s.quantity)
  select { t.store, sold, reached: sold >= t.items };

// A group join keeps Bremen, which has sold nothing.
progress.dump('Targets');

// Try: Leipzig has sales but no target, so it is left out. Find
// such stores with exceptBy.
