// Sort with a comparer
//
// Text sorts as in a dictionary: Abba comes before ACDC, as
// in C# with an English culture. A comparer puts another
// rule in its place.

bands.order().take(3).dump('The usual order');

// By character code, every capital comes before every small
// letter.
bands.order(StringComparer.ordinal).take(3).dump('Ordinal order');

// Your own returns a negative number if a comes first, a
// positive one if b does, and 0 for a tie. In C#, it is an
// IComparer<string>.
const shelved = (name: string) => name.replace(/^The /, '');
const ignoringThe = (a: string, b: string) =>
  shelved(a).localeCompare(shelved(b), 'en');

bands
  .orderBy(name => name, ignoringThe)
  .where(name => /^[N-T]/.test(name))
  .dump('The Offspring, filed under O');

// Try: get the same order with no comparer, from
// orderBy(shelved).
