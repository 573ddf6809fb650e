const maxEntries = 20_000;

/** Saves work on a column of dates, which mostly repeats a few thousand days. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return key => {
    // A column with this many different values holds timestamps, which seldom repeat.
    if (known.size >= maxEntries) return compute(key);
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}
