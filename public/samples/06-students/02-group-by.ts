// Groups with groupBy
//
// groupBy puts the elements that share a key together. Each
// group is a sequence with a `key`, in the order that the
// keys first appear.

const byStandard = () => students.groupBy(s => s.standardId);

for (const group of byStandard()) {
  const names = group.select(s => s.name).toArray();
  console.log(`Standard ${group.key}: ${names.join(', ')}`);
}

// More often, you sum each group up in one row. A where
// after groupBy keeps or drops whole groups, like SQL's
// HAVING.
byStandard()
  .where(g => g.count() > 1)
  .select(g => ({ id: g.key, averageAge: g.average(s => s.age) }))
  .dump('Standards with several students');

// Try: dump byStandard() itself. Then group by age.
