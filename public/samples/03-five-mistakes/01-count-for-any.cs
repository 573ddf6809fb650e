// Counting to ask "any?"
//
// To know whether there is one, you need not know how many.
// Count reads to the end; Any stops at the first that it
// finds.

var tests = 0;
bool IsLarge(Order order)
{
    tests++;
    return order.Lines.Count >= 3;
}

// The mistake
(orders.Count(IsLarge) > 0).Dump("Count(…) > 0");
tests.Dump("Orders that Count tested");

// Better
tests = 0;
orders.Any(IsLarge).Dump("Any(…)");
tests.Dump("Orders that Any tested");

// Try: ask for 9 lines or more. When the answer is no, Any
// has to read everything too.
