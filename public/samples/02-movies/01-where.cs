// Filter with Where
//
// Where asks a question about each element, and keeps those
// for which the answer is true. They stay in their order.

movies
    .Where(m => m.Rating > 4.5)
    .Dump("Rated above 4.5");

// Join conditions with && (and) or || (or).
movies
    .Where(m => m.ReleaseYear >= 1990 && m.ReleaseYear < 2000)
    .Select(m => m.Name)
    .Dump("From the nineties");

// A second parameter receives the position, counted from 0.
movies
    .Where((m, index) => index % 2 == 0)
    .Select(m => m.Name)
    .Dump("Every other movie");

// Try: keep the movies whose name starts with 'T'.
