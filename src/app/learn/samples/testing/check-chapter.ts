import { expect, test } from 'vitest';
import { readChapters } from '../../../../../scripts/vite/read-samples.ts';
import { runSnippet, type SnippetOptions } from '../../../testing/run-snippet.ts';

/** Runs every sample of a chapter, and compares what it shows with its answer, by sample id. */
export function checkChapter(
  title: string,
  answers: Record<string, unknown[]>,
  options?: SnippetOptions,
) {
  const { samples } = readChapters().find(chapter => chapter.title === title)!;

  test('every sample has an answer', () => {
    expect(Object.keys(answers)).toEqual(samples.map(({ id }) => id));
  });

  test.each(samples)('$id', async ({ id, code }) => {
    expect((await runSnippet(code, options)).shown).toEqual(answers[id]);
  });
}
