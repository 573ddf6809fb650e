// A first chart
//
// Chart() is LINQ Lab's own. It runs the query and draws what x and
// y select. The bars stand in the order of the query.

movies
    .OrderByDescending(m => m.Rating)
    .Take(4)
    .Chart(x: m => m.Name, y: m => m.Rating, title: "The best");

// To chart a summary, group first.
employees
    .GroupBy(e => e.Gender)
    .Chart(g => g.Key, g => g.Sum(e => e.Salary))
    .Dump("Salaries");

// A table needs no code: press the chart button in its heading.
students.CountBy(s => s.Age).Dump("Students of each age");

// Try: draw the average salary instead of the sum.
