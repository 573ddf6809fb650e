// toDictionary: one per key
//
// toDictionary runs the query, and files each element under
// a key, so that finding it later takes no search. Each key
// must be unique.

const lastNames = singers.toDictionary(s => s.id, s => s.lastName);

lastNames.dump('Last names by id');
dump(lastNames.get(3), 'Singer 3');

// get gives undefined, like C#'s GetValueOrDefault. There,
// lastNames[9] would throw a KeyNotFoundException.
dump(lastNames.get(9), 'Singer 9');

try {
  singers.toDictionary(s => s.birthYear).dump('By year of birth');
} catch (error) {
  dump(error, 'Two singers share a year');
}

// Try: change the last toDictionary to toLookup.
