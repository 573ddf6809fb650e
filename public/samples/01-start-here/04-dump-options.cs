// Showing more or less
//
// A dump stops after 1,000 rows and 5 levels of nesting, so
// no value is too big to look at. To see less, let the query
// choose the rows and the columns.

bands.Take(3).Dump("Only three rows");

students
    .Take(2)
    .Select(s => new { s.Name, s.Age })
    .Dump("Only two columns");

// A dump is a snapshot. What happens later does not change
// it.
List<string> basket = ["tea"];
basket.Dump("Before");
basket.Add("honey");
basket.Dump("After");

// Try: dump all the 3,000 `orders`, and press "Show more"
// under the table.
