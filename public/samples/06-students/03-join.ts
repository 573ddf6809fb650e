// Match with join
//
// join pairs the elements of two sequences whose keys are
// equal. What has no partner is left out: here Ron, and
// Standard 3.

students
  .join(
    standards,          // the other sequence
    s => s.standardId,  // the key of a student
    st => st.id,        // the key of a standard
    (s, st) => ({ student: s.name, standard: st.name }),
  )
  .dump('Students with their standards');

// The results follow the order of the first sequence. The
// second is read once, into a lookup, so join is quick on
// large data too.

// Try: start from `standards` and join `students`. The keys
// swap too.
