// A first chart
//
// chart() is LINQ Lab's own. It runs the query and draws what x and
// y select. The bars stand in the order of the query.

movies
  .orderByDescending(m => m.rating)
  .take(4)
  .chart({ x: m => m.name, y: m => m.rating, title: 'The best' });

// To chart a summary, group first.
employees
  .groupBy(e => e.gender)
  .chart({ x: g => g.key, y: g => g.sum(e => e.salary) })
  .dump('Salaries');

// A table needs no code: press the chart button in its heading.
students.countBy(s => s.age).dump('Students of each age');

// Try: draw the average salary instead of the sum.
