import { expect, test } from 'vitest';
import { snippetLanguage } from '../testing/check-snippet.ts';
import { type Hint, ruleNames } from './hints.ts';
import { applyEdits, mayChangeResult } from './places.ts';
import { outputOf } from './testing/hints-of.ts';

/** A snippet, the values that it dumps, and the values that it dumps after each fix. */
type Case = [source: string, before: unknown[], ...after: unknown[][]];

const cases: Record<Hint['rule'], Case[]> = {
  'count-for-any': [
    ['dump([1, 2].count() > 0);', [true], [true]],
    ['let n = 0; dump([1, 2].count(() => ++n) > 0); dump(n);', [true, 2], [true, 1]],
  ],
  'where-before': [
    ['dump([1, 2].where(n => n > 1).first());', [2], [2]],
    ['let n = 0; dump([1, 2].where(() => n++ === 0).last());', [1], [2]],
  ],
  'unchecked-default': [['dump(["ab"].firstOrDefault()!.length);', [2], [2], [2]]],
  'repeated-enumeration': [
    ['const q = [1, 2].select(n => n); dump(q.sum()); dump(q.max());', [3, 2], [3, 2]],
    ['let n = 0; const q = [0].select(() => ++n); dump(q.sum()); dump(q.sum());', [1, 2], [1, 1]],
  ],
  'never-enumerated': [['[1].take(1);', [], [[1]]]],
  'second-ordering': [
    ['dump([2, 1].orderBy(n => n).orderBy(n => -n));', [[2, 1]], [[1, 2]], [[2, 1]]],
    ['dump(from n in [2, 1] orderby n orderby -n select n);', [[2, 1]], [[1, 2]]],
  ],
  'array-reverse': [
    ['const xs = [1, 2]; dump(xs.reverse().first()); dump(xs[0]);', [2, 2], [2, 1], [2, 1]],
  ],
  'block-for-object': [
    ['dump([1].select(n => { id: n }));', [[undefined]], [[{ id: 1 }]]],
    ['dump([1].select(n => { n }));', [[undefined]], [[1]]],
  ],
  'missing-return': [['dump([1, 5].where(n => { n > 4 }));', [[]], [[5]]]],
  'dump-not-called': [['[1].dump;', [], [[1]]]],
  'for-in': [['for (const n in [7]) dump(n);', ['0'], [7]]],
  'assignment-for-test': [['dump([{ n: 1 }].count(row => row.n = 2));', [1], [0]]],
};

const separator = '---';

/** What each snippet dumps. They run as one, since a run is slow. */
async function dumpsOf(sources: string[]) {
  const blocks = sources.map(source => `console.log('${separator}');\n{\n${source}\n}`);
  const dumps: unknown[][] = [];
  for (const output of await outputOf(blocks.join('\n'))) {
    if (output === separator) dumps.push([]);
    else dumps.at(-1)!.push((output as { dump: unknown }).dump);
  }
  return dumps;
}

test.each(ruleNames)('each fix of %s keeps the output, or its title says otherwise', async rule => {
  const sources: string[] = [];
  for (const [code, before, ...after] of cases[rule]) {
    const source = `${code}\nlet end;`;
    const hint = snippetLanguage()
      .hints(source)
      .find(found => found.rule === rule)!;
    expect(hint.fixes).toHaveLength(after.length);
    sources.push(source, ...hint.fixes.map(({ edits }) => applyEdits(source, edits)));
    hint.fixes.forEach(({ title }, index) => {
      const saysSo = title.endsWith(mayChangeResult) || /show.* with dump/i.test(title);
      expect(saysSo, title).toBe(JSON.stringify(after[index]) !== JSON.stringify(before));
    });
  }
  expect(await dumpsOf(sources)).toEqual(cases[rule].flatMap(([, ...dumps]) => dumps));
});

test.each([
  ['movies.reverse()[0]', 1],
  ['const q = [1].orderBy(n => n); q.dump(); q.thenBy(n => n).dump();', 0],
  ['[1, "a"].asQueryable().where(x => typeof x === "string").first().length', 0],
])('the hint in %s lists just the fixes that are on offer', (source, count) => {
  const [hint] = snippetLanguage().hints(source);
  expect(hint.fixes).toHaveLength(count);
  expect(snippetLanguage().fixes(source, hint)).toEqual(hint.fixes);
});
