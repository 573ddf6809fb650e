import { expect, test } from 'vitest';
import { runSnippet } from '../../../../testing/run-snippet.ts';

async function linesOfError(...lines: string[]) {
  const { outputs, rootOf } = await runSnippet(lines.join('\n'));
  const error = rootOf(outputs.find(output => output.kind === 'error')!.value);
  return (error as { frames: { line: number }[] }).frames.map(({ line }) => line);
}

test.each([
  ['keys that are objects', 'orderby s'],
  ['an object literal as the key', 'orderby { s.age }'],
  ['keys of mixed types', 'orderby s.age, s.id > 2 ? s.id : s.name'],
  ['a missing sequence', 'from x in s.nothing'],
  ['a number for a sequence', 'from x in s.age'],
])('an operator that rejects %s points at the clause, then at the reader', async (_, clause) => {
  const query = ['const query = from s in students', 'where s.id > 0', clause, 'select s.name;'];
  expect(await linesOfError(...query, 'query.toArray();')).toEqual([3, 5]);
});

test.each([
  ['orderBy(s => s)'],
  ['orderByDescending(s => { return { age: s.age }; })'],
  ['orderBy(s => [s.age > 0, s])'],
])('the key of %s is blamed, and no sound key after it', async call => {
  const query = ['const query = students', `.${call}`, '.thenBy(s => [s.age, s.name]);'];
  expect(await linesOfError(...query, 'query.toArray();')).toEqual([2, 4]);
});

test('a sound clause is not blamed for another sort', async () => {
  const sound = '(from m in movies orderby m.rating select m).toArray();';
  expect(await linesOfError(sound, 'movies.order().toArray();')).toEqual([2]);
});
