// unionBy
//
// unionBy merges two sequences, and keeps the first element
// for each key. Unlike exceptBy and intersectBy, it takes
// elements, not keys.

const changes: Department[] = [
  { id: 2, name: 'Engineering' },
  { id: 4, name: 'Sales' },
];

departments.unionBy(changes, d => d.id).dump('The old name wins');

// So put first the sequence that should win.
changes
  .unionBy(departments, d => d.id)
  .orderBy(d => d.id)
  .dump('The new name wins');

// Try: use union, which compares whole elements. How many
// have id 2?
