// Variables become parameters
//
// A query can be built in steps, and nothing runs until it is read.
// Its variables are read then, and travel beside the SQL as
// parameters, so no value can ever be taken for SQL.

let minimum = 6000;
const gender: string | undefined = 'Male';

let query = db.employees.where(e => e.salary >= minimum);
if (gender) query = query.where(e => e.gender === gender);
const names = query.select(e => e.name);

names.dump('Men who earn 6000 or more');

minimum = 6500;
names.dump('The same query, after the variable changed');

// Try: set gender to "x' OR 1=1 --", and look at the SQL tab.
