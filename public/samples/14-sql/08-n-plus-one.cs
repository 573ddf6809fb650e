// The N+1 problem, and its cure
//
// One statement fetches the singers, and then one more runs for each
// of them. Here that is quick. Over a network, every statement is a
// round trip. The SQL tab points out the repeats.

var slow = new List<string>();
foreach (var s in db.Singers)
{
    var years = db.Concerts.Count(c => c.SingerId == s.Id);
    slow.Add($"{s.LastName}: {years}");
}
slow.Dump("With six statements");

// The cure: put the inner query inside the outer one.
var quick =
    from s in db.Singers
    let years = db.Concerts.Count(c => c.SingerId == s.Id)
    select $"{s.LastName}: {years}";
quick.Dump("With one");

// Try: put .AsEnumerable() after the last db.Singers. N+1 is back.
