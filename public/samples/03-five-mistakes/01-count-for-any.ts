// Counting to ask "any?"
//
// To know whether there is one, you need not know how many.
// count reads to the end; any stops at the first that it
// finds.

let tests = 0;
function isLarge(order: Order) {
  tests++;
  return order.lines.length >= 3;
}

// The mistake
dump(orders.count(isLarge) > 0, 'count(…) > 0');
tests.dump('Orders that count tested');

// Better
tests = 0;
orders.any(isLarge).dump('any(…)');
tests.dump('Orders that any tested');

// Try: ask for 9 lines or more. When the answer is no, any
// has to read everything too.
