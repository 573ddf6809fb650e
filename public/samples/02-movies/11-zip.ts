// Side by side with zip
//
// zip walks two or three sequences in step, and puts
// together the elements at each position. It ends with the
// shortest sequence.

const best = movies
  .orderByDescending(m => m.rating)
  .select(m => m.name)
  .toList();
const medals = ['Gold', 'Silver', 'Bronze'];
const prizes = [500, 200, 100, 50];

medals
  .zip(best, (medal, name) => `${medal}: ${name}`)
  .dump('Two, put together by a function');

// With no function you get tuples. C# names their parts
// First, Second and Third.
medals.zip(best, prizes).dump('Three, as tuples');

// Try: add a fourth medal, and then a fifth.
