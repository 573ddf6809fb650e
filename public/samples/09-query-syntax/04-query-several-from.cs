// Several from clauses
//
// With one `from`, selecting a list gives a list of lists. A second
// `from` goes through each of those lists, and is a SelectMany.

var nested = from s in students
             where s.Age == 18
             select s.Subjects;

nested.Dump("One from: a list for each student");

var flat = from s in students
           where s.Age == 18
           from subject in s.Subjects
           select $"{s.Name}: {subject}";

flat.Dump("Two: a row for each subject");

// Try: ask for age 21. Ron has no subjects, so he has an empty
// list in the first result and no row in the second.
