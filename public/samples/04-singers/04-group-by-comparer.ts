// Group with a comparer
//
// A comparer decides which keys count as the same. Keys
// that it calls equal must have the same hash code, or they
// may never be compared.

const decade = (year: number) => Math.floor(year / 10);

// In C#, a class that implements IEqualityComparer<int>.
const sameDecade: EqualityComparer<number> = {
  equals: (a, b) => decade(a) === decade(b),
  hashCode: year => decade(year),
};

// A group's key is the first that was seen: 1954, and not
// 1950.
singers
  .groupBy(s => s.birthYear, s => s.lastName, sameDecade)
  .dump('Born in the same decade');

// For text, comparers come ready-made.
['Bowie', 'BERRY', 'bowie', 'Berry', 'BOWIE']
  .groupBy(vote => vote, StringComparer.ordinalIgnoreCase)
  .dump('Votes, however they were typed');

// Try: make hashCode return the year itself, and watch a
// group split.
