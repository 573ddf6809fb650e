// True of all?
//
// All asks whether every element passes a test. It stops at
// the first that fails.

students.All(s => s.Age >= 18).Dump("Is everyone an adult?");

students
    .All(s => s.StandardId > 0)
    .Dump("Is everyone in a standard?");

// In an empty sequence nothing can fail, so All is true.
// Ron, who has no subjects, is on this list.
students
    .Where(s => s.Subjects.All(subject => subject == "History"))
    .Select(s => s.Name)
    .Dump("They take nothing but History");

// Try: leave Ron out, by also asking for s.Subjects.Any().
