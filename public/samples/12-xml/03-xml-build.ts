// Build XML from a query
//
// The code nests as the XML does. Content may be a query: it runs
// at once, and each of its elements is added. Null adds nothing.

new XElement('company',
  new XComment('Everyone under 30'),
  departments.take(2).select(d =>
    new XElement('department',
      new XAttribute('name', d.name),
      employees
        .where(e => e.departmentId === d.id && e.age < 30)
        .select(e => new XElement('person', e.name)),
    ),
  ),
).dump('Company');

// Text is escaped for you, so it can never break the XML.
new XElement('menu', 'Fish & <chips>').toString().dump('As text');

// Try: give each person an attribute with their age.
