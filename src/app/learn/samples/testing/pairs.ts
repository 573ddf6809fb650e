/** Key-value pairs, as `runSnippet` shows those of a dictionary or of `countBy`. */
export const pairs = (...entries: [unknown, unknown][]) =>
  entries.map(([key, value]) => ({ key, value }));
