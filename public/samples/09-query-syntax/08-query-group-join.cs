// join … into
//
// With `into`, a join gives each outer element once, together with
// all of its matches, even if there are none. It is a GroupJoin.

var classes =
    from t in standards
    join s in students on t.Id equals s.StandardId into members
    select new { t.Name, Students = members.Select(s => s.Name) };

classes.Dump("Each standard with its students");

// Try: add `where members.Any()` before the select, to leave out
// the standard that has nobody.
