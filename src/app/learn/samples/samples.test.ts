import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readChapters } from '../../../../scripts/vite/read-samples.ts';
import { checkSnippet } from '../../languages/typescript/testing/check-snippet.ts';
import { searchSamples } from '../../content/sample.ts';

const chapters = readChapters();
const samples = chapters.flatMap(chapter => chapter.samples);

test('sample ids are unique, and fit in a link', () => {
  const ids = samples.map(({ id }) => id);
  expect(ids).toEqual([...new Set(ids)].filter(id => /^[a-z\d]+(-[a-z\d]+)*$/.test(id)));
});

test.each(chapters)('$title has a test of its answers', ({ title }) => {
  const name = title.toLowerCase().replaceAll(' ', '-');
  expect(existsSync(new URL(`./answers/${name}.test.ts`, import.meta.url))).toBe(true);
});

describe.each(samples)('$id', ({ code }) => {
  test('has no problem in the editor', () => {
    expect(checkSnippet(code)).toEqual([]);
  });

  test('is short and narrow, and ends with something to try', () => {
    const lines = code.trimEnd().split('\n');
    expect(lines.length).toBeGreaterThanOrEqual(10);
    expect(lines.length).toBeLessThanOrEqual(30);
    expect(lines.filter(line => line.length > 69)).toEqual([]);
    expect(code).toMatch(/\n\/\/ Try: .*\n(\/\/.*\n)*$/);
  });
});

test('a search wants all of its words, in the chapter, the title or the code', () => {
  const sample = (id: string, code: string) => ({ id, title: id, code });
  const library = [
    { title: 'Movies', samples: [sample('a', 'x.groupBy()'), sample('b', 'x.where()')] },
    { title: 'Bands', samples: [sample('c', 'x.groupBy()')] },
  ];
  expect(searchSamples(library, ' GROUPBY movies')).toEqual([
    { title: 'Movies', samples: [library[0].samples[0]] },
  ]);
  expect(searchSamples(library, '')).toEqual(library);
});
