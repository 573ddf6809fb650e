import { expect, test } from 'vitest';
import { csharpRunner } from '../testing/csharp-runner.ts';
import { exercisesIn } from '../testing/test-exercises.ts';
import { checkAnswer } from './check.ts';
import { toRows } from './difference.ts';
import { explain } from './explain.ts';

const exercises = exercisesIn('csharp');
const check = (id: string, code: string) =>
  checkAnswer(
    exercises.find(exercise => exercise.id === id)!,
    code,
    csharpRunner,
  );

async function differenceOf(id: string, code: string) {
  const verdict = await check(id, code);
  if (verdict.kind === 'failed' && verdict.fault.kind === 'different') return verdict.fault;
  throw new Error(JSON.stringify(verdict));
}

const shortNames =
  'IEnumerable<string> ShortNames(IEnumerable<string> all) => all.Where(n => n.Length < 6);';

test.each([
  ['an array', 'movie-names', 'movies.Select(m => m.Name).ToArray()'],
  ['a set', 'all-subjects', 'new SortedSet<string>(students.SelectMany(s => s.Subjects))'],
  ['boxed', 'movie-names', 'new System.Collections.ArrayList(movies.ConvertAll(m => m.Name))'],
  ['async', 'movie-names', 'movies.ToAsyncEnumerable().Select(m => m.Name)'],
  ['a long for an int', 'how-many', 'students.LongCount(s => s.Age >= 20)'],
  [
    'a double for a decimal',
    'safe-average',
    'employees.Where(e => e.DepartmentId == 2).Average(e => (double?)e.Salary) ?? 0',
  ],
  [
    'a decimal of another scale',
    'yearly-pay',
    'employees.Select(e => new { e.Name, Yearly = e.Salary * 12.00m })',
  ],
  [
    'made of records',
    'yearly-pay',
    'record Pay(decimal Yearly, string Name);\nemployees.Select(e => new Pay(12 * e.Salary, e.Name))',
  ],
  ['made of tuples', 'yearly-pay', 'employees.Select(e => (e.Name, Yearly: e.Salary * 12))'],
  [
    'named after variables',
    'yearly-pay',
    'from e in employees let yearly = e.Salary * 12 select new { e.Name, yearly }',
  ],
  ['a lookup for groups', 'names-by-age', 'students.ToLookup(s => s.Age, s => s.Name)'],
  [
    'a dictionary for groups',
    'names-by-age',
    'students.GroupBy(s => s.Age, s => s.Name).ToDictionary(g => g.Key, g => g.ToList())',
  ],
  [
    'objects for groups',
    'names-by-age',
    'students.GroupBy(s => s.Age, s => s.Name).Select(g => new { Names = g.ToList(), g.Key })',
  ],
  [
    'tuples for a dictionary',
    'last-tour',
    'concerts.GroupBy(c => c.SingerId).Select(g => (g.Key, g.Max(c => c.Year)))',
  ],
  [
    'a whole program',
    'how-many',
    'namespace School;\nclass Program { static void Main() { students.Count(s => s.Age > 19).Dump(); Console.ReadKey(); } }',
  ],
  [
    'before a last call with no semicolon',
    'stay-lazy',
    `${shortNames}\nConsole.WriteLine(1) // end`,
  ],
  ['before a last query', 'stay-lazy', `${shortNames}\nfrom n in ShortNames(bands) select n`],
  ['beside a Main', 'stay-lazy', `void Main() => ShortNames(bands).Dump();\n${shortNames}`],
  [
    'beside the probe’s own names',
    'stay-lazy',
    `${shortNames}\nint names = 1, query = 2, Watch = 3;`,
  ],
  [
    'a lambda',
    'stop-early',
    'Func<IEnumerable<string>, bool> HasLongName = all => all.Any(n => n.Length > 9);',
  ],
])('an answer may be %s', async (_, id, code) => {
  expect(await check(id, code)).toEqual({ kind: 'passed', trials: 3 });
});

test.each([
  [
    'how-many',
    'students.Count(s => s.Age >= 20).ToString()',
    'should be a number, but yours is a text',
  ],
  ['long-name', '(string)null', 'should be a text, but yours is null'],
  [
    'yearly-pay',
    'employees.Select(e => (e.Name + "", e.Salary * 12))',
    'should be `{ Name, Yearly }`, but yours is `{ Item1, Item2 }`',
  ],
  [
    'last-tour',
    'concerts.GroupBy(c => c.SingerId).Select(g => KeyValuePair.Create(g.Max(c => c.Year), g.Key))',
    'missing',
  ],
])('in %s, %s is refused with a reason', async (id, code, reason) => {
  const { expected, actual } = await differenceOf(id, code);
  expect(explain(expected, actual, false)).toContain(reason);
});

test.each([
  ['console text', 'foreach (var m in movies) Console.WriteLine(m.Name);', { kind: 'printed' }],
  ['a prompt', 'Console.ReadLine().Dump();', { kind: 'waiting' }],
  [
    'an exception',
    'movies.Single()',
    { kind: 'threw', text: expect.stringMatching(/InvalidOperationException: Sequence contains/) },
  ],
  [
    'an exception in a dump',
    'movies.Select(m => m.Name[50])',
    { kind: 'threw', text: expect.stringContaining('IndexOutOfRangeException') },
  ],
  [
    'what LINQ Lab does not run',
    'new System.Globalization.CultureInfo("yo-NG").Dump();',
    { kind: 'unsupported', text: expect.stringContaining('valid C#') },
  ],
])('%s is named as the fault', async (_, code, fault) => {
  expect(await check('movie-names', code)).toMatchObject({ kind: 'failed', fault });
});

test('a probe labels what it saw', async () => {
  const { starter } = exercises.find(({ id }) => id === 'stop-early')!;
  const { expected, actual } = await differenceOf('stop-early', starter);
  const changed = toRows(expected, actual, true).filter(row => row.actual?.state !== 'same');
  expect(changed).toMatchObject([{ label: 'Names read', actual: { parts: [{ text: '26' }] } }]);
});

test('a probe says which method it misses', async () => {
  expect(await check('stay-lazy', shortNames.replace('ShortNames', 'Short'))).toMatchObject({
    kind: 'not-callable',
    error: { code: 'CS0103', message: expect.stringContaining('ShortNames') },
  });
});
