// Groups with GroupBy
//
// GroupBy puts the elements that share a key together. Each
// group is a sequence with a Key, in the order that the keys
// first appear.

var byStandard = students.GroupBy(s => s.StandardId).ToList();

foreach (var group in byStandard)
{
    var names = string.Join(", ", group.Select(s => s.Name));
    Console.WriteLine($"Standard {group.Key}: {names}");
}

// More often, you sum each group up in one row. A Where
// after GroupBy keeps or drops whole groups, like SQL's
// HAVING.
byStandard
    .Where(g => g.Count() > 1)
    .Select(g => new
    {
        Id = g.Key,
        AverageAge = g.Average(s => s.Age),
    })
    .Dump("Standards with several students");

// Try: dump byStandard itself. Then group by Age.
