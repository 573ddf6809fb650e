import { expect, test } from 'vitest';
import { casesSnippet, fixture } from './query/testing/cases.ts';
import { runSnippet } from '../../testing/run-snippet.ts';
import { toMethodSyntax } from './method-syntax.ts';

test('a query becomes a formatted chain that takes only the variables it uses', async () => {
  const result = await toMethodSyntax(`const result = from s in students
    join t in standards on s.standardId equals t.id
    let label = \`\${s.name} (\${t.name})\`
    // Adults only.
    where s.age > 18
    orderby t.name, s.age descending
    select { label, s.age };`);
  expect(result).toMatchObject({
    notes: [{ clause: 'join' }, { clause: 'let' }],
    code: `const result = students
  .join(
    standards,
    s => s.standardId,
    t => t.id,
    (s, t) => ({ s, t }),
  )
  .select(({ s, t }) => ({ s, t, label: \`\${s.name} (\${t.name})\` }))
  // Adults only.
  .where(({ s }) => s.age > 18)
  .orderBy(({ t }) => t.name)
  .thenByDescending(({ s }) => s.age)
  .select(({ s, label }) => ({ label, age: s.age }));
`,
  });
});

test('what it shows runs, and gives the results of the queries', async () => {
  const result = await toMethodSyntax(casesSnippet);
  const code = result.kind === 'code' ? result.code : '';
  expect(code).not.toMatch(/from v\d+ in/);
  expect((await runSnippet(code)).shown).toEqual(
    fixture.cases.map(({ result }) => ({ dump: result })),
  );
});

test('a snippet without a query has nothing to show', async () => {
  expect(await toMethodSyntax('from(movies).dump()')).toEqual({ kind: 'noQuery' });
});

test('a broken query gives its error and its place', async () => {
  expect(await toMethodSyntax('from s in students\r\n  where s.age > 1')).toEqual({
    kind: 'errors',
    errors: [{ line: 2, column: 3, message: expect.stringContaining('must end with') }],
  });
});

test('a syntax error elsewhere only costs the formatting', async () => {
  expect(await toMethodSyntax('from s in xs select s.a;\nconst = 1')).toMatchObject({
    code: 'xs.select(s => s.a);\nconst = 1',
  });
});
