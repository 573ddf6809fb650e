import { expect, test } from 'vitest';
import { readChapters } from '../../../../../scripts/vite/read-samples.ts';
import { snippetLanguage } from '../testing/check-snippet.ts';

/** The samples that teach a mistake, or point it out in a comment. No other may make one. */
const taught: Record<string, string[]> = {
  'count-for-any': ['count-for-any'],
  'where-before-any': ['where-before'],
  'unchecked-default': ['unchecked-default'],
  'query-not-cached': ['repeated-enumeration'],
  'element-at': ['repeated-enumeration'],
  'query-with-methods': ['repeated-enumeration', 'repeated-enumeration'],
};

test.each(readChapters().flatMap(chapter => chapter.samples))('$id', ({ id, code }) => {
  const hints = snippetLanguage().hints(code);
  expect(hints.map(hint => hint.rule)).toEqual(taught[id] ?? []);
});
