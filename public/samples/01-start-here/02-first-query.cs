// A first query
//
// A query is a chain of small steps, called operators. Each
// takes a sequence and passes one on, and none changes the
// data. Most take a lambda: `s => s.Age` reads "given a
// student s, their age".

students
    .Where(s => s.Age >= 20)  // keep some
    .OrderBy(s => s.Name)     // sort them
    .Select(s => s.Name)      // turn each into something else
    .Dump("Aged 20 or more");

// Try: sort by Age. Then move Select to the top, and see
// why the other two steps no longer make sense.
