// select … into
//
// `into` starts a new query on the results of the one before. Unlike
// `let`, it leaves the earlier variables behind.

const initials = from s in students
                 select s.name[0] into initial
                 where initial !== 'B'
                 orderby initial
                 select `${initial}.`;

initials.dump('Initials, except B');

// Try: use s.name after `into`, and read what the editor says.
// Then mend it by turning `select … into` into a `let`.
