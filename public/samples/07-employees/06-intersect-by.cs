// IntersectBy
//
// IntersectBy keeps the elements whose key is in a list of
// keys. They come in their own order, not in the order of
// the keys.

string[] invited = ["Mary", "Zoe", "John"];
employees
    .IntersectBy(invited, e => e.Name)
    .Select(e => e.Name)
    .Dump("Invited, and working here");

// Like every set operator, it gives one element for each
// key. Jane earns 5000 too, but John came first.
employees
    .IntersectBy([5000m, 6000m], e => e.Salary)
    .Select(e => e.Name)
    .Dump("One for each salary");

// Try: get Jane as well, with Where and Contains.
