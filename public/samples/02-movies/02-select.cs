// Reshape with Select
//
// Select turns each element into a new one: as many come
// out as went in. What it makes is up to you.

movies
    .Select(m => m.Name)
    .Dump("One property");

// `new { … }` makes an object of an anonymous type, so you
// need no class. m.Name alone is short for Name = m.Name.
// Dividing two ints drops the remainder: 1998 / 10 is 199.
movies
    .Select(m => new
    {
        m.Name,
        Decade = $"{m.ReleaseYear / 10 * 10}s",
    })
    .Dump("A new shape");

// Try: make a line of text from each, such as "Titanic
// (1998)".
