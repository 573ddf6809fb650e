// aggregate, step by step
//
// aggregate carries a value along the sequence. It starts
// as the seed; for each element, your function makes the
// next value from the one so far. The last value is the
// result.

movies
  .aggregate(0, (letters, m) => {
    console.log(`${letters} + ${m.name.length} for ${m.name}`);
    return letters + m.name.length;
  })
  .dump('The length of all names');

// Without a seed, it starts from the first element.
movies
  .take(3)
  .select(m => m.name)
  .aggregate((line, name) => `${line} > ${name}`)
  .dump('A triple bill');

// Try: find the longest name, by keeping the longer of two
// each time.
