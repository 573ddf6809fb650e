// intersect on instances
//
// intersect keeps what two sequences have in common.
// Instances that were made apart are never the same object,
// so it needs a comparer.

class Artist {
  constructor(readonly name: string) {}
}

const friday = [new Artist('Mercury'), new Artist('Bowie')];
const saturday = [new Artist('Bowie'), new Artist('Charles')];

friday.intersect(saturday).dump('By reference: nobody');

const sameName: EqualityComparer<Artist> = {
  equals: (a, b) => a.name === b.name,
  hashCode: artist => artist.name,
};
friday.intersect(saturday, sameName).dump('On both nights');

// Try: give Artist the methods equals(other) and
// hashCode(), as you would override Equals and GetHashCode
// in C#. The first query changes.
