// A first query
//
// A query is a chain of small steps, called operators. Each
// takes a sequence and passes one on, and none changes the
// data. Most take a lambda: `s => s.age` reads "given a
// student s, their age".

students
  .where(s => s.age >= 20)  // keep some
  .orderBy(s => s.name)     // sort them
  .select(s => s.name)      // turn each into something else
  .dump('Aged 20 or more');

// In C#, only the capitals differ:
//
//   students.Where(s => s.Age >= 20)
//           .OrderBy(s => s.Name)
//           .Select(s => s.Name)

// Try: sort by age. Then move select to the top, and see
// why the other two steps no longer make sense.
