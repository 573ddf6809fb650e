// repeat does not copy
//
// repeat gives one value a number of times. If that value
// is an object, every element is the very same object.

Enumerable.repeat('Encore!', 3).dump('Three times');

const shared = Enumerable.repeat({ band: 'To come' }, 3).toList();
shared[0].band = 'Queen';
shared.dump('One object, seen three times');

// select calls its function for each element, so each is
// new.
const separate = Enumerable.range(0, 3)
  .select(() => ({ band: 'To come' }))
  .toList();
separate[0].band = 'Queen';
separate.dump('Three objects');

// Try: dump `shared[0] === shared[1]`, and the same for
// `separate`.
