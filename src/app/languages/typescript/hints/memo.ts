import type { Snippet } from '../service/project.ts';

/** Caches a value for each version of the snippet. */
export function perSnippet<T>(create: (snippet: Snippet) => T): (snippet: Snippet) => T {
  const values = new WeakMap<Snippet, T>();
  return snippet => {
    const value = values.get(snippet) ?? create(snippet);
    values.set(snippet, value);
    return value;
  };
}
