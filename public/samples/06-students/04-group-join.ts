// Nest with groupJoin
//
// join gives a row for each pair. groupJoin gives one for
// each element of the first sequence, with all its matches,
// even if there are none.

standards
  .groupJoin(
    students,
    st => st.id,
    s => s.standardId,
    (st, members) => ({
      standard: st.name,
      students: members.select(s => s.name),
    }),
  )
  .dump('Each standard with its students');

// An empty group is an answer too, and groupBy could never
// give it.
customers
  .groupJoin(orders, c => c.id, o => o.customerId,
    (c, placed) => ({ name: c.name, hasOrdered: placed.any() }))
  .where(c => !c.hasOrdered)
  .select(c => c.name)
  .dump('Customers who never ordered');

// Try: add `size: members.count()` to each standard.
