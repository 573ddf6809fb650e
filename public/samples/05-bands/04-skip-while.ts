// skipWhile and takeWhile
//
// These split a sequence at the first element that fails a
// test. Unlike where, they never ask again after that.

const isShort = (name: string) => name.length < 10;

bands.takeWhile(isShort).dump('Up to the first long name');

// Megadeth is short, but by then the skipping is over.
bands
  .skipWhile(isShort)
  .take(4)
  .dump('From the first long name on');

bands.count(isShort).dump('Short names in all');

// Try: sort by length first. Now takeWhile finds all the
// short names.
