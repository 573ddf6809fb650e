// Cancellation
//
// An AbortSignal is C#'s CancellationToken, and an
// AbortController is its source. Operators that end in
// Async take the signal last.

async function* stalled() {
  yield 'Titanic';
  yield 'Avatar';
  await new Promise(() => {});  // the server never answers again
}

const controller = new AbortController();
setTimeout(() => controller.abort(), 500);

try {
  // To cancel a loop, attach the signal with withCancellation.
  const names = fromAsync(stalled)
    .withCancellation(controller.signal);
  for await (const name of names) console.log('Received', name);
} catch (error) {
  // C# throws an OperationCanceledException. There the source has to
  // watch the token; here the wait ends even if it does not.
  dump(error, 'Gave up after half a second');
}

// Try: replace the loop with
// fromAsync(stalled).countAsync(…), and pass it the signal.
