// A default of your own
//
// When nothing matches, first, last and single throw. Their
// OrDefault twins give a default instead: undefined here,
// and null or 0 in C#. You can pass a better one.

const names = movies.select(m => m.name).toList();
const isSequel = (name: string) => name.endsWith(' 3');

dump(names.firstOrDefault(isSequel), 'No default given');

names.firstOrDefault(isSequel, 'No part 3').dump('firstOrDefault');
names.lastOrDefault(isSequel, 'Still none').dump('lastOrDefault');
names.singleOrDefault(isSequel, 'Not one').dump('singleOrDefault');

// Try: look for ' 2'. When something matches, the default
// is unused.
