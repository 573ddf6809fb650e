// Query a ReadableStream
//
// fromAsync also takes a ReadableStream, such as the body
// of a response. When the query has enough, it cancels the
// stream, as C# disposes of an enumerator.

const readings = [18, 19, 23, 21, 26, 31, 24, 20];

const thermometer = new ReadableStream<number>({
  async pull(stream) {
    await new Promise(go => setTimeout(go, 50));
    const next = readings.shift();
    if (next === undefined) stream.close();
    else stream.enqueue(next);
  },
  cancel: () => console.log('The thermometer is switched off'),
}, { highWaterMark: 0 });

const averages = await fromAsync(thermometer)
  .takeWhile(degrees => degrees < 30)
  .chunk(2)
  .select(pair => pair.average())
  .toArrayAsync();

averages.dump('Averages of two, until it gets hot');

// Try: raise the limit to 40. A stream that ends is not
// cancelled.
