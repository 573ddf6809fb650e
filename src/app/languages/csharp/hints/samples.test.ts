import { expect, test } from 'vitest';
import { readSamples } from '../../../../../scripts/vite/read-samples.ts';
import { analyze } from '../analyze.ts';
import { library } from '../testing/library.ts';
import { findHints } from './hints.ts';

/** What is underlined in the samples that teach a mistake, or that take a risk on purpose. */
const underlined: Record<string, string[]> = {
  'deferred-execution': ['evens'],
  'element-at': ['byYear'],
  'count-for-any': ['Count'],
  'first-for-single': ['First'],
  'query-not-cached': ['best'],
  'distinct-instances': ['Distinct'],
  'intersect-instances': ['Intersect'],
  last: ['Last'],
  'infinite-sequences': ['First'],
  generators: ['First'],
  'query-with-methods': ['maths', 'art'],
  'integer-division': ['ages.Sum() / ages.Count', 'ages.Sum() / ages.Count'],
  'classes-and-records': ['Distinct'],
  'captured-loop-variable': ['i'],
};

test.each(readSamples('csharp'))('$id', ({ id, code }) => {
  const program = analyze(code, library);
  expect(program.diagnostics).toEqual([]);
  const hints = findHints(program);
  expect(hints.map(({ start, end }) => code.slice(start, end))).toEqual(underlined[id] ?? []);
});
