// A left join
//
// Gather the matches with `into`, then go through them with `from`.
// DefaultIfEmpty gives an element with no match one row all the
// same, in which the other side is null.

var everyStudent =
    from s in students
    join t in standards on s.StandardId equals t.Id into matches
    from t in matches.DefaultIfEmpty()
    select $"{s.Name}: {t?.Name ?? "no standard"}";

everyStudent.Dump("Every student");

var everyStandard =
    from t in standards
    join s in students on t.Id equals s.StandardId into matches
    from s in matches.DefaultIfEmpty()
    select $"{t.Name}: {s?.Name ?? "nobody"}";

everyStandard.Dump("Every standard");

// Try: remove a .DefaultIfEmpty(), and see which row goes.
