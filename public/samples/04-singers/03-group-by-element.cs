// What a group holds
//
// GroupBy's first function gives the key. A second one, the
// element selector, says what to keep of each element in
// its group.

concerts
    .GroupBy(c => c.SingerId, c => c.Year)
    .Dump("Each singer's years on tour");

// A third, the result selector, gets each key with its
// elements, and makes one result from them.
concerts
    .GroupBy(
        c => c.SingerId,
        c => c.Year,
        (id, years) => $"Singer {id} began in {years.Min()}")
    .Dump("One line for each group");

// Try: remove the first `c => c.Year`, and see what the
// groups hold.
