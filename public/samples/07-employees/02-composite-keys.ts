// A key of several parts
//
// To group by two things at once, make the key an object.
// Keys are equal when all their parts are, like C#'s
// anonymous types:
// GroupBy(e => new { e.DepartmentId, e.Gender })

employees
  .groupBy(
    e => ({ departmentId: e.departmentId, gender: e.gender }),
    e => e.name,
  )
  .dump('By department and gender');

// Such keys work wherever keys are matched: in joins,
// distinctBy, countBy, toDictionary and the rest.
orders
  .countBy(o => ({
    year: o.date.getFullYear(),
    shipped: o.shippedDate !== null,
  }))
  .where(pair => !pair.key.shipped)
  .select(pair => `${pair.key.year}: ${pair.value}`)
  .dump('Orders not shipped');

// Try: add `senior: e.age >= 40` to the first key.
