/** Each pattern is tried on the type's short name and the message. The first that fits wins. */
const hints: [RegExp, string][] = [
  [
    /Sequence contains no elements/,
    'The sequence was empty, so there is nothing to give. Check with Any() first, use FirstOrDefault, or put DefaultIfEmpty() before Min, Max or Average.',
  ],
  [
    /Sequence contains no matching element/,
    'No element passed the test. FirstOrDefault, LastOrDefault and SingleOrDefault give the default value then.',
  ],
  [
    /Sequence contains more than one/,
    'Single and SingleOrDefault insist on at most one. Use First if any of them will do, or Where to get them all.',
  ],
  [
    /Collection was modified/,
    'A collection cannot change while a foreach or a query reads it, and a query reads its source only when it runs. Loop over a copy made with ToList(), or use RemoveAll.',
  ],
  [
    /Nullable object must have a value/,
    'Value was read of a nullable that is null. Check HasValue first, or give a fallback with ??.',
  ],
  [
    /Failed to compare two elements|must implement IComparable/,
    'These values have no order of their own. Sort by one of their properties, and by more with ThenBy, or pass a comparer.',
  ],
  [
    /same key has already been added/,
    'A dictionary holds one value for each key. ToLookup and GroupBy keep all of them; dictionary[key] = value keeps the last.',
  ],
  [
    /^KeyNotFoundException/,
    'The indexer needs the key to be there. Use TryGetValue or GetValueOrDefault if it may be missing.',
  ],
  [
    /^NullReferenceException/,
    'A member was used on null. FirstOrDefault and DefaultIfEmpty give null when they find nothing, and a property that was never set is null. Check for it, or use ?. and ??.',
  ],
  [
    /^ArgumentNullException.*'source'/,
    'The sequence itself is null, which is not the same as empty. Create it first, or write (items ?? []).',
  ],
  [
    /^IndexOutOfRangeException|^ArgumentOutOfRangeException.*'index'/,
    'Positions count from 0, so the last is one less than the number of elements. A loop over them tests with <, not <=.',
  ],
  [
    /^InvalidCastException/,
    'A cast, and Cast<T>(), needs the object to be of that type already: it converts no numbers. Convert with Select, or keep only what fits with OfType<T>().',
  ],
  [
    /^FormatException.*(?:input string|not recognized as a valid)/,
    'The text is not written as that type expects. TryParse tells whether it could be read, and does not throw.',
  ],
  [
    /^DivideByZeroException/,
    'Integers and decimals cannot be divided by zero. Check the divisor first: it may be the count of an empty sequence.',
  ],
  [
    /^OverflowException: Arithmetic/,
    'The result does not fit its type. Sum checks for this, unlike +. Work in a wider type, as in Sum(x => (long)x).',
  ],
];

export function hintFor(typeName: string, message: string): string | undefined {
  const text = `${typeName.replace(/.*\./, '')}: ${message}`;
  return hints.find(([pattern]) => pattern.test(text))?.[1];
}
