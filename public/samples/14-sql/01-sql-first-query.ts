// The same query, in a database
//
// `db` holds the bundled data in SQLite. Its operators do not call
// your lambdas: they read them, and write one SQL statement.
// Open the SQL tab to see what the database was asked.

const inMemory = employees
  .where(e => e.age > 30)
  .orderBy(e => e.name)
  .select(e => e.name);

const inDatabase = db.employees
  .where(e => e.age > 30)
  .orderBy(e => e.name)
  .select(e => e.name);

inMemory.dump('From the array');
inDatabase.dump('From the database');
inDatabase.toSql().dump('Its SQL');

// Try: add .take(2) to both, and find it in the SQL.
