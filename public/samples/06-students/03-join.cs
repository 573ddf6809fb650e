// Match with Join
//
// Join pairs the elements of two sequences whose keys are
// equal. What has no partner is left out: here Ron, and
// Standard 3.

students
    .Join(
        standards,          // the other sequence
        s => s.StandardId,  // the key of a student
        st => st.Id,        // the key of a standard
        (s, st) => new { Student = s.Name, Standard = st.Name })
    .Dump("Students with their standards");

// The results follow the order of the first sequence. The
// second is read once, into a lookup, so Join is quick on
// large data too.

// Try: start from `standards` and join `students`. The keys
// swap too.
