// Showing more or less
//
// A dump stops after 1,000 rows and 5 levels of nesting, so
// no value is too big to look at. Options after the title
// change both limits.

bands.dump('Only three rows', { rows: 3 });

students.first().dump('Only one level', { depth: 1 });

// A dump is a snapshot. What happens later does not change
// it.
const basket = ['tea'];
basket.dump('Before');
basket.push('honey');
basket.dump('After');

// Try: press "Show more" under the first table. Then dump
// all the 3,000 orders with
// `orders.dump('Orders', { rows: 3000 })`.
