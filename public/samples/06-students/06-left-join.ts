// A left join, two ways
//
// A left join keeps every element of the first sequence.
// Where there is no partner, you get undefined (null in C#)
// in its place.

students
  .leftJoin(standards, s => s.standardId, st => st.id,
    (s, st) => `${s.name}: ${st?.name ?? 'no standard'}`)
  .dump('With leftJoin');

// leftJoin came with .NET 10. Older code makes groups, puts
// a stand-in in each empty one, and flattens them again.
students
  .groupJoin(standards, s => s.standardId, st => st.id,
    (s, matches) => ({ s, matches }))
  .selectMany(x => x.matches.defaultIfEmpty(),
    (x, st) => `${x.s.name}: ${st?.name ?? 'no standard'}`)
  .dump('With groupJoin and defaultIfEmpty');

// Start from the other side, and it is the standards that
// all stay.
standards
  .leftJoin(students, st => st.id, s => s.standardId,
    (st, s) => `${st.name}: ${s?.name ?? 'nobody'}`)
  .dump('Every standard');

// Try: remove .defaultIfEmpty(), and see who goes missing.
