// How many? count
//
// count gives the number of elements, or of those that pass
// a test.

bands.count().dump('Bands');

bands
  .count(name => name.length >= 5)
  .dump('With a name of five letters or more');

// An array knows its length, but a query has to run to be
// counted.
const withSpace = bands.where(name => name.includes(' '));
withSpace.count().dump('With more than one word');

// Try: count the letter 'e' in 'Deep Purple'. Text is a
// sequence too.
