// FirstOrDefault can give 0
//
// An int, a DateTime or any other struct cannot be null. Its
// default is a zero, which looks like a real answer.

int[] temperatures = [4, 0, 7];

temperatures.FirstOrDefault(t => t < 1).Dump("Found: it is 0");
temperatures.FirstOrDefault(t => t < 0).Dump("Not found: 0 too");

orders
    .Select(o => o.Date)
    .FirstOrDefault(date => date.Year > 2030)
    .Dump("No such date");

// Better: make room for null. An int? is an int, or nothing.
temperatures
    .Cast<int?>()
    .FirstOrDefault(t => t < 0)
    .Dump("Not found: null");

// Max, Min and Average of an int? give null for no elements,
// where those of an int throw.
temperatures
    .Where(t => t < 0)
    .Max(t => (int?)t)
    .Dump("The mildest frost");

// Try: test the second result with `== null`. It compiles,
// and is never true.
