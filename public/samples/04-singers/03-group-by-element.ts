// What a group holds
//
// groupBy's first function gives the key. A second one, the
// element selector, says what to keep of each element in
// its group.

concerts
  .groupBy(c => c.singerId, c => c.year)
  .dump("Each singer's years on tour");

// A third, the result selector, gets each key with its
// elements, and makes one result from them.
concerts
  .groupBy(
    c => c.singerId,
    c => c.year,
    (id, years) => `Singer ${id} began in ${years.min()}`,
  )
  .dump('One line for each group');

// Try: remove the first `c => c.year`, and see what the
// groups hold.
