// Insert, update and delete
//
// db remembers the rows that it hands out. submitChanges writes all
// that has changed in one transaction: everything, or nothing.
// Every run starts from the original data.

db.departments.insertOnSubmit({ name: 'Legal' });
db.departments.single(d => d.name === 'HR').name = 'People';
const unused = db.departments.single(d => d.id === 3);
db.departments.deleteOnSubmit(unused);
db.submitChanges();
db.departments.dump('After the changes');

// IT still has employees, so this fails, and takes Sales with it.
db.departments.insertOnSubmit({ name: 'Sales' });
const it = db.departments.single(d => d.id === 2);
db.departments.deleteOnSubmit(it);
try {
  db.submitChanges();
} catch (error) {
  (error as Error).message.dump('The error');
}
db.departments.count().dump('Departments after the rollback');

// Try: download the changed database from the SQL tab.
