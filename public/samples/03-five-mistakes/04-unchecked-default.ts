// An unchecked default
//
// firstOrDefault does not make "not found" go away. It
// hands it to you, as undefined here and as null in C#, and
// you have to look.

const movie = movies.firstOrDefault(m => m.releaseYear > 2020);

// The mistake. The ! silences the compiler's warning, as in
// C#, where this throws a NullReferenceException.
try {
  movie!.name.dump('A recent movie');
} catch (error) {
  dump(error, 'There was no movie to take a name from');
}

// Better: ?. stops at a missing value, and ?? supplies
// another.
dump(movie?.name ?? 'Nothing that recent', 'Checked');

// If a miss would be a bug, use first. Its error says what
// went wrong.

// Try: remove the !, and read what the editor says.
