// What SQL cannot do
//
// The database cannot run JavaScript. What has no SQL is an error,
// and never a silent fetch of the whole table. Do what you can in
// the database, and then go on with asEnumerable.

const doubleLetter = /(.)\1/;

try {
  db.bands.where(b => doubleLetter.test(b)).toArray();
} catch (error) {
  (error as Error).message.dump('The error');
}

db.bands
  .where(b => b.length <= 5)
  .asEnumerable()
  .where(b => doubleLetter.test(b))
  .dump('Short names with a double letter');

// Try: sort `bands` and `db.bands` with order(). Where is ACDC?
