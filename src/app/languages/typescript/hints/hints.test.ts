import { expect, test } from 'vitest';
import { checkSnippet, snippetLanguage } from '../testing/check-snippet.ts';

const rulesIn = (source: string) =>
  snippetLanguage()
    .hints(source)
    .map(hint => hint.rule);

const sourceKey = `const best = from m in movies orderby m.name orderby m.rating select m;
best.where(m => m.rating > 4).count() > 0;
best.firstOrDefault()!.name;
bands.reverse().take(1);
let end;`;

test('hints come in the order of the source, and are not problems', () => {
  expect(rulesIn(sourceKey)).toEqual([
    'repeated-enumeration',
    'second-ordering',
    'where-before',
    'count-for-any',
    'unchecked-default',
    'array-reverse',
    'never-enumerated',
  ]);
  expect(checkSnippet(sourceKey)).toEqual([]);
});

test('there are none while the snippet does not parse', () => {
  expect(rulesIn(`${sourceKey} (`)).toEqual([]);
  expect(rulesIn(`${sourceKey} from m in movies where`)).toEqual([]);
});

test('every mark and edit lies in the text, however much of it has been typed', () => {
  for (let length = 0; length <= sourceKey.length; length += 3) {
    const hints = snippetLanguage().hints(sourceKey.slice(0, length));
    const spans = hints.flatMap(hint => [hint, ...hint.fixes.flatMap(fix => fix.edits)]);
    expect(spans.filter(({ start, end }) => start < 0 || start > end || end > length)).toEqual([]);
  }
});

test('a lone value in braces is told of `return`, and a list of names is not', () => {
  const messageFor = (source: string) => snippetLanguage().hints(source)[0].message;
  expect(messageFor('movies.orderBy(m => { m.name }).dump()')).toContain('`return`');
  expect(messageFor('movies.select(m => { m.name, m.rating }).dump()')).not.toContain('`return`');
});
