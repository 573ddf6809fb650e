// SQL of your own
//
// executeQuery runs SQL as you wrote it. Each ${value} becomes a
// parameter, so it needs no quotes. The rows come back as a
// sequence in memory.

const gender = 'Female';

db.executeQuery<{ name: string; place: number }>`
  SELECT name, rank() OVER (ORDER BY salary DESC) AS place
  FROM employees
  WHERE gender = ${gender}`
  .select(row => `${row.place}. ${row.name}`)
  .dump('By salary');

db.executeCommand`
  UPDATE employees SET salary = salary + ${100}
  WHERE departmentId = ${2}`.dump('Rows changed');

// Try: select * from sqlite_schema, to see how the tables are made.
