// A left join, two ways
//
// A left join keeps every element of the first sequence.
// Where there is no partner, you get null in its place.

students
    .LeftJoin(standards, s => s.StandardId, st => st.Id,
        (s, st) => $"{s.Name}: {st?.Name ?? "no standard"}")
    .Dump("With LeftJoin");

// LeftJoin came with .NET 10. Older code makes groups, puts
// a stand-in in each empty one, and flattens them again.
students
    .GroupJoin(standards, s => s.StandardId, st => st.Id,
        (s, matches) => new { s.Name, Matches = matches })
    .SelectMany(s => s.Matches.DefaultIfEmpty(),
        (s, st) => $"{s.Name}: {st?.Name ?? "no standard"}")
    .Dump("With GroupJoin and DefaultIfEmpty");

// Start from the other side, and it is the standards that
// all stay.
standards
    .LeftJoin(students, st => st.Id, s => s.StandardId,
        (st, s) => $"{st.Name}: {s?.Name ?? "nobody"}")
    .Dump("Every standard");

// Try: remove .DefaultIfEmpty(), and see who goes missing.
