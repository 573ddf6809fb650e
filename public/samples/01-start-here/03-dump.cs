// What Dump shows
//
// Dump gives every value the form that suits it. Click a
// column's name to sort a table, and a nested value to open
// it. Dump comes from LINQPad: it is no part of .NET.

students.Take(2).Dump("Objects make a table");

students.First().Dump("One object is a row for each property");

students
    .GroupBy(s => s.StandardId, s => s.Name)
    .Dump("A group has a key and items");

new Dictionary<string, int> { ["tea"] = 3, ["coffee"] = 5 }
    .Dump("Keys and values");

Console.WriteLine("The console works too.");

// A last expression with no semicolon is dumped without
// being asked.
students.Count

// Try: put `DateTime.Now` in its place, or `orders.First()`.
