// from, where, select
//
// A query names each element with `from`, filters with `where`
// and says what to give with `select`. It is another spelling of
// the same method calls, and just as lazy.

var query = from s in students
            where s.Age > 18 && s.StandardId > 0
            select s.Name;

query.Dump("Over 18, with a standard");

students
    .Where(s => s.Age > 18 && s.StandardId > 0)
    .Select(s => s.Name)
    .Dump("The same, as methods");

// Try: select new { s.Name, s.Age }, to get two columns. Then
// open the Method syntax tab.
