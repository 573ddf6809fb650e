import { expect } from 'vitest';
import { runSnippet } from '../../../../testing/run-snippet.ts';
import { checkSnippet, snippetLanguage } from '../../testing/check-snippet.ts';
import type { Hint } from '../hints.ts';
import { applyEdits, mayChangeResult } from '../places.ts';

/** Helpers for a rule's tests. A source that must get no hint must have no error either. */
export function hintsOf(rule: Hint['rule']) {
  const hints = (source: string) =>
    snippetLanguage()
      .hints(source)
      .filter(hint => hint.rule === rule);

  /** The source after each fix that the editor offers for its first hint. */
  function fixed(source: string) {
    const [hint] = hints(source);
    expect(hint, 'a hint').toBeDefined();
    const results = hint.fixes.map(fix => applyEdits(source, fix.edits));
    for (const result of results) expect(checkSnippet(result), result).toEqual([]);
    return results;
  }

  return {
    hints,
    fixed,
    /** For each fix of the first hint, whether its title warns of another result. */
    warnings: (source: string) =>
      hints(source)[0].fixes.map(fix => fix.title.endsWith(mayChangeResult)),
    marked: (source: string) => hints(source).map(({ start, end }) => source.slice(start, end)),
    expectNone(source: string) {
      expect(checkSnippet(source)).toEqual([]);
      expect(hints(source)).toEqual([]);
    },
  };
}

export async function outputOf(source: string) {
  return (await runSnippet(source)).shown;
}

/** Runs the pairs as two snippets, since a run is slow, with each case in a block of its own. */
export async function expectSameOutput(pairs: string[][]) {
  const program = (side: number) => pairs.map(pair => `{\n${pair[side]}\n}`).join('\n');
  const before = await outputOf(program(0));
  expect(before.length).toBeGreaterThanOrEqual(pairs.length);
  expect(JSON.stringify(before)).not.toMatch(/"(thrown|rejected)"/);
  expect(await outputOf(program(1))).toEqual(before);
}
