// join … on … equals
//
// A join pairs elements whose keys are equal. The key of the outer
// sequence stands left of `equals`, that of the joined one right.
// Ron has no standard, so he is in no pair.

const pairs = from s in students
              join t in standards on s.standardId equals t.id
              let label = `${s.name} (${t.name})`
              orderby t.name, s.age descending
              select { label, s.age };

pairs.dump('Students with their standards');

// Try: swap the two keys, or write == for `equals`. Neither works
// in C#, and the editor says why.
