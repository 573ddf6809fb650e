// The last one
//
// last gives the final element, or the final one that
// passes a test. It means last in the sequence: not the
// latest, nor the greatest.

singers.last().lastName.dump('Last in the list');

singers
  .last(s => s.birthYear === 1954)
  .lastName.dump('Last of those born in 1954');

try {
  singers.last(s => s.birthYear === 2000).dump('Born in 2000');
} catch (error) {
  dump(error, 'Nobody matches');
}

// Try: sort by lastName first. Who is the last born in 1954
// now?
