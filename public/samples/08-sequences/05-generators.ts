// Generators
//
// A function* makes a sequence by ordinary code. It pauses
// at each yield until the next element is wanted, like C#'s
// `yield return`.

function* fibonacci() {
  console.log('Starting');
  try {
    for (let [a, b] = [0, 1]; ; [a, b] = [b, a + b]) yield a;
  } finally {
    console.log('Closed');  // runs when the reader stops
  }
}

// Pass the function, not fibonacci(). What a call returns
// can be read only once; given the function, each run
// starts afresh, as in C#.
const numbers = from(fibonacci);
console.log('Nothing has run yet');

numbers.take(8).dump('The first eight');
numbers.first(n => n > 1000).dump('The first above 1,000');

// Try: write from(fibonacci()), and read the error.
