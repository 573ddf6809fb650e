// Errors from several workers
//
// Several workers can fail at once, so a parallel query always
// throws an AggregateError, C#'s AggregateException, that holds
// what each threw. After the first failure no more elements are
// handed out.

function parseAge(text: string): number {
  const age = Number(text);
  if (isNaN(age)) throw new SyntaxError(`Not a number: ${text}`);
  if (age < 0) throw new RangeError(`Not born yet: ${text}`);
  return age;
}

const ages = ['ten', '-4', '31', '58'];

try {
  await ages.asParallel().select(parseAge).toArrayAsync();
} catch (error) {
  if (!(error instanceof AggregateError)) throw error;
  error.dump('What the workers threw');

  // handle() throws again whatever the predicate does not accept.
  error.flatten().handle(
    e => e instanceof SyntaxError || e instanceof RangeError,
  );
  console.log('Every error was one that we expected.');
}

// Try: accept only SyntaxError, and see what is thrown again.
