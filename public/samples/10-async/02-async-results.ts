// Waiting for a result
//
// Operators that give a value end in Async, and return a
// promise, as they return a ValueTask in .NET 10. await
// waits for the value.

const delay = (ms: number) => new Promise(go => setTimeout(go, ms));

async function* download() {
  for (const movie of movies) {
    await delay(50);
    yield movie;
  }
}
const names = () => fromAsync(download).select(m => m.name);

dump(await names().countAsync(), 'countAsync');
dump(await names().firstAsync(n => n.length < 7), 'firstAsync');
dump(await names().take(2).toArrayAsync(), 'toArrayAsync');

// In C#: await foreach (var name in …)
for await (const name of names().skip(4)) console.log(name);

// Try: leave out the first await, and see the promise in
// the dump.
