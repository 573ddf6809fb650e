// cast and ofType
//
// Both turn a sequence of anything into a sequence of one
// type. ofType skips what does not fit; cast insists, and
// throws. Neither converts.

const lineUp: unknown[] = ['Queen', 'Blur', 182, null, 'Kent'];

// In C#: lineUp.OfType<string>()
lineUp
  .ofType('string')
  .select(name => name.toUpperCase())
  .dump('Only the text');

// cast is lazy, so it fails only on reaching the number.
const names = lineUp.cast('string');
try {
  for (const name of names) console.log('cast lets through', name);
} catch (error) {
  dump(error, 'Then it meets 182');
}

// Try: add `new Date()` to the line-up, and pick it with
// ofType(Date).
