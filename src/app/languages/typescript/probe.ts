/** `watch(items)` gives a query over the items, and counts what is done with it. */
const watch = `function watch<T>(items: Iterable<T>) {
  const watched: { source: Enumerable<T>; reads: number; runs: number } = {
    reads: 0,
    runs: 0,
    source: from(function* () {
      watched.runs++;
      for (const item of items) {
        watched.reads++;
        yield item;
      }
    }),
  };
  return watched;
}`;

/** The answer comes first, so that its lines keep their numbers. */
export function withProbe(answer: string, probe: string, title: string): string {
  return `${answer}\n;dump((() => {\n${watch}\n${probe}})(), ${JSON.stringify(title)});\n`;
}
