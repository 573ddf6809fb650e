// toLookup: many to a key
//
// A lookup is like a dictionary in which each key has a
// sequence. It is built at once, and can then be asked as
// often as you like.

const byYear = singers.toLookup(s => s.birthYear, s => s.lastName);

byYear.dump('Singers by year of birth');

// In C#: byYear[1964]
byYear.get(1964).dump('Born in 1964');

// An unknown key gives an empty sequence, so there is
// nothing to check.
byYear.get(2000).count().dump('How many were born in 2000');

// Try: make a lookup of `concerts` by singerId, and get
// singer 3.
