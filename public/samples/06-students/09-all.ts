// True of all?
//
// all asks whether every element passes a test. It stops at
// the first that fails.

students.all(s => s.age >= 18).dump('Is everyone an adult?');

students
  .all(s => s.standardId > 0)
  .dump('Is everyone in a standard?');

// In an empty sequence nothing can fail, so all is true.
// Ron, who has no subjects, is on this list.
students
  .where(s => s.subjects.all(subject => subject === 'History'))
  .select(s => s.name)
  .dump('They take nothing but History');

// Try: leave Ron out, by also asking for s.subjects.any().
