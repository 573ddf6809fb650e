// A query runs later
//
// A query is a recipe, not a result. Writing it reads
// nothing: it runs when something asks for its elements, on
// the data as it is then. This is called deferred
// execution.

const numbers = [1, 2, 3, 4, 5];

const evens = numbers.where(n => n % 2 === 0);
const evensSoFar = evens.toList();  // toList runs it right now

numbers.push(6, 7, 8);

for (const n of evens) console.log('The loop finds', n);

evensSoFar.dump('The list made before the push');

// Try: push 10 after the loop, and dump `evens` once more.
