// A left join
//
// Gather the matches with `into`, then go through them with `from`.
// defaultIfEmpty gives an element with no match one row all the
// same, in which the other side is undefined (null in C#).

const everyStudent =
  from s in students
  join t in standards on s.standardId equals t.id into matches
  from t in matches.defaultIfEmpty()
  select `${s.name}: ${t?.name ?? 'no standard'}`;

everyStudent.dump('Every student');

const everyStandard =
  from t in standards
  join s in students on t.id equals s.standardId into matches
  from s in matches.defaultIfEmpty()
  select `${t.name}: ${s?.name ?? 'nobody'}`;

everyStandard.dump('Every standard');

// Try: remove a .defaultIfEmpty(), and see which row goes.
