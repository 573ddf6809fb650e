// join … into
//
// With `into`, a join gives each outer element once, together with
// all of its matches, even if there are none. It is a groupJoin.

const classes =
  from t in standards
  join s in students on t.id equals s.standardId into members
  select { t.name, students: members.select(s => s.name) };

classes.dump('Each standard with its students');

// Try: add `where members.any()` before the select, to leave out
// the standard that has nobody.
