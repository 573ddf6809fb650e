// ToLookup: many to a key
//
// A lookup is like a dictionary in which each key has a
// sequence. It is built at once, and can then be asked as
// often as you like.

var byYear = singers.ToLookup(s => s.BirthYear, s => s.LastName);

byYear.Dump("Singers by year of birth");

byYear[1964].Dump("Born in 1964");

// An unknown key gives an empty sequence, so there is
// nothing to check.
byYear[2000].Count().Dump("How many were born in 2000");

// Try: make a lookup of `concerts` by SingerId, and get
// singer 3.
