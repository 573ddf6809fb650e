// What SQL cannot do
//
// The database cannot run C#. A filter that has no SQL is an error,
// and never a silent fetch of the whole table. Do what you can in
// the database, and then go on with AsEnumerable.

Func<string, bool> hasDoubleLetter =
    name => name.Zip(name.Skip(1)).Any(p => p.First == p.Second);

try
{
    db.Bands.Where(b => hasDoubleLetter(b)).ToList();
}
catch (InvalidOperationException error)
{
    error.Message.Dump("The error");
}

db.Bands
    .Where(b => b.Length <= 5)
    .AsEnumerable()
    .Where(b => hasDoubleLetter(b))
    .Dump("Short names with a double letter");

// Try: sort `bands` and `db.Bands` with Order(). Where is ACDC?
