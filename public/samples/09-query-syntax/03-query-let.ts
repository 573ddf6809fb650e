// let
//
// `let` works a value out once for each element and names it. The
// earlier variables stay in scope beside it.

const busy = from s in students
             let load = s.subjects.count()
             where load >= 2
             orderby load descending
             select { s.name, load };

busy.dump('Students with two subjects or more');

// Try: open the Method syntax tab. There is no `let` operator: it
// is a select that packs s and load into one object.
