// let
//
// `let` works a value out once for each element and names it. The
// earlier variables stay in scope beside it.

var busy = from s in students
           let load = s.Subjects.Count
           where load >= 2
           orderby load descending
           select new { s.Name, Load = load };

busy.Dump("Students with two subjects or more");

// Try: open the Method syntax tab. There is no Let operator: it
// is a Select that packs s and load into one object.
