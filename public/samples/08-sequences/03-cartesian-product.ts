// Every combination
//
// Pairing each element with each of another sequence gives
// their Cartesian product, which SQL calls a cross join.

const rows = Enumerable.range(1, 10).toList();
const shelves = [...'ABCDE'];
const boxes = Enumerable.range(1, 10).toList();

const places = rows
  .selectMany(() => shelves, (row, shelf) => `${row}${shelf}`)
  .selectMany(() => boxes, (shelf, box) => `${shelf}-${box}`)
  .toList();

places.count().dump('10 × 5 × 10');
places.take({ start: 8, end: 12 }).dump('A few of them');

// A join does it too, if every key is the same: all match
// all.
rows
  .join(shelves, () => 1, () => 1, (row, shelf) => `${row}${shelf}`)
  .join(boxes, () => 1, () => 1, (shelf, box) => `${shelf}-${box}`)
  .sequenceEqual(places)
  .dump('The same, by joining on a constant');

// Try: make a deck of cards from four suits and thirteen
// ranks.
