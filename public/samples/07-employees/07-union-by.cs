// UnionBy
//
// UnionBy merges two sequences, and keeps the first element
// for each key. Unlike ExceptBy and IntersectBy, it takes
// elements, not keys.

Department[] changes =
[
    new() { Id = 2, Name = "Engineering" },
    new() { Id = 4, Name = "Sales" },
];

departments.UnionBy(changes, d => d.Id).Dump("The old name wins");

// So put first the sequence that should win.
changes
    .UnionBy(departments, d => d.Id)
    .OrderBy(d => d.Id)
    .Dump("The new name wins");

// Try: use Union, which compares whole elements. How many
// have the Id 2?
