import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readChapters, readContents, readSamples } from '../../../../scripts/vite/read-samples.ts';
import { checkSnippet } from '../../languages/typescript/testing/check-snippet.ts';
import { chaptersIn, searchSamples } from '../../content/sample.ts';

const chapters = readChapters();
const samples = readSamples();

test('sample ids are unique, and fit in a link', () => {
  const ids = readContents().flatMap(chapter => chapter.samples.map(({ id }) => id));
  expect(ids).toEqual([...new Set(ids)].filter(id => /^[a-z\d]+(-[a-z\d]+)*$/.test(id)));
});

const answersFolder = new URL('./answers/', import.meta.url);
const answerTests = readdirSync(answersFolder).map(name =>
  readFileSync(new URL(name, answersFolder), 'utf8'),
);

test.each(chapters)('$title has a test of its answers', ({ title }) => {
  const checked = answerTests.map(text => /checkChapter\(\s*'(.+?)'/.exec(text)?.[1]);
  expect(checked).toContain(title);
});

test.each(samples)('$id has no problem in the editor', ({ code }) => {
  expect(checkSnippet(code)).toEqual([]);
});

describe.each([...samples, ...readSamples('csharp')])('$id in $language', ({ code, language }) => {
  test('is short and narrow, and ends with something to try', () => {
    const lines = code.trimEnd().split('\n');
    expect(lines.length).toBeGreaterThanOrEqual(10);
    // C# gives each brace a line, and needs a class where TypeScript has a literal.
    expect(lines.length).toBeLessThanOrEqual(language === 'csharp' ? 40 : 30);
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
  expect(searchSamples(library, ' GROUPBY movies', ({ code }) => code)).toEqual([
    { title: 'Movies', samples: [library[0].samples[0]] },
  ]);
  expect(searchSamples(library, '', ({ code }) => code)).toEqual(library);
});

test('a language lists its own samples, and then the chapters that only another has', () => {
  const both = { id: 'a', titles: { typescript: 'zip', csharp: 'Zip' } };
  const one = (id: string) => ({ id, titles: { typescript: id } });
  const contents = [
    { title: 'Streams', samples: [one('b')] },
    { title: 'Movies', samples: [both, one('c')] },
  ];
  expect(chaptersIn(contents, 'csharp').flatMap(chapter => chapter.samples)).toEqual([
    { id: 'a', title: 'Zip', language: 'csharp' },
    { id: 'c', title: 'c', language: 'typescript' },
    { id: 'b', title: 'b', language: 'typescript' },
  ]);
});
