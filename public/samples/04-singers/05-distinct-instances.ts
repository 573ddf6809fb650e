// distinct on instances
//
// Two instances of a class are different, however alike
// they look, unless you say what makes them equal.

class Artist {
  constructor(readonly name: string) {}
}

const names = ['Bowie', 'Berry', 'Bowie'];
const artists = names.select(name => new Artist(name)).toList();

artists.distinct().dump('By reference: Bowie twice');

const sameName: EqualityComparer<Artist> = {
  equals: (a, b) => a.name === b.name,
  hashCode: artist => artist.name,
};
artists.distinct(sameName).dump('With a comparer');

// Plain objects are equal by value, like C#'s anonymous
// types and records, so they need no comparer.
names.select(name => ({ name })).distinct().dump('Plain objects');

// Try: distinctBy(a => a.name), which is often all that you
// need.
