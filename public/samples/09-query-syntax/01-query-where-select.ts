// from, where, select
//
// A query names each element with `from`, filters with `where`
// and says what to give with `select`. It is another spelling of
// the same method calls, and just as lazy.

const query = from s in students
              where s.age > 18 && s.standardId > 0
              select s.name;

query.dump('Over 18, with a standard');

students
  .where(s => s.age > 18 && s.standardId > 0)
  .select(s => s.name)
  .dump('The same, as methods');

// Try: select { s.name, s.age }, which is short for
// { name: s.name, age: s.age }. Then open the Method syntax tab.
