// defaultIfEmpty
//
// defaultIfEmpty lets a sequence through as it is, unless
// it is empty. Then it gives one element in its place: a
// stand-in.

const namesIn = (standardId: number) =>
  students
    .where(s => s.standardId === standardId)
    .select(s => s.name);

namesIn(1).defaultIfEmpty('nobody').dump('Standard 1');
namesIn(3).defaultIfEmpty('nobody').dump('Standard 3');

// It keeps max, min and average from throwing on nothing.
students
  .where(s => s.standardId === 3)
  .select(s => s.age)
  .defaultIfEmpty(0)
  .max()
  .dump('The highest age in Standard 3');

// Try: leave out 'nobody'. The stand-in is then undefined
// (C#'s null).
