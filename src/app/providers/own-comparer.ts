/**
 * A collection does not tell its comparer. But only default equality asks a key for its `equals`
 * before it does anything else, so a key that notices gives it away.
 */
export function hasOwnComparer(collection: { has(key: unknown): boolean }): boolean {
  const asked = Symbol();
  // Not enumerable, so that a comparer which reads a whole key does not come upon it.
  const key = Object.defineProperty({}, 'equals', {
    get() {
      throw asked;
    },
  });
  try {
    collection.has(key);
  } catch (error) {
    return error !== asked;
  }
  return true;
}
