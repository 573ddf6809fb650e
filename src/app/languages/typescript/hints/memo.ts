import type { Snippet } from '../service/project.ts';

/** Makes a value once for each version of the snippet, and lets it go with that version. */
export function perSnippet<T>(create: (snippet: Snippet) => T): (snippet: Snippet) => T {
  const values = new WeakMap<Snippet, T>();
  return snippet => {
    const value = values.get(snippet) ?? create(snippet);
    values.set(snippet, value);
    return value;
  };
}
