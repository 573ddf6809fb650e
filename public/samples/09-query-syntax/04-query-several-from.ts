// Several from clauses
//
// With one `from`, selecting a list gives a list of lists. A second
// `from` goes through each of those lists, and is a selectMany.

const nested = from s in students
               where s.age === 18
               select s.subjects;

nested.dump('One from: a list for each student');

const flat = from s in students
             where s.age === 18
             from subject in s.subjects
             select `${s.name}: ${subject}`;

flat.dump('Two: a row for each subject');

// Try: ask for age 21. Ron has no subjects, so he has an empty
// list in the first result and no row in the second.
