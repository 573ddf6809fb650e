// Variables become parameters
//
// A query can be built in steps, and nothing runs until it is read.
// Its variables are read then, and travel beside the SQL as
// parameters, so no value can ever be taken for SQL.

var minimum = 6000m;
string? gender = "Male";

var query = db.Employees.Where(e => e.Salary >= minimum);
if (gender != null) query = query.Where(e => e.Gender == gender);
var names = query.Select(e => e.Name);

names.Dump("Men who earn 6000 or more");

minimum = 6500m;
names.Dump("The same query, after the variable changed");

// Try: set gender to "x' OR 1=1 --", and look at the SQL tab.
