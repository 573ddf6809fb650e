import { expect, test } from 'vitest';
import { methodsOf, readCSharpReference } from '../../../../scripts/vite/read-csharp-reference.ts';
import { compile } from '../../languages/csharp/compile.ts';
import { library } from '../../languages/csharp/testing/library.ts';
import { runInProcess } from '../../languages/csharp/testing/run-in-process.ts';
import { spell, toValue } from '../exercises/check/value.ts';
import { fullName, listSignatures } from './operator.ts';
import { byTopic, searchOperators } from './search.ts';

const topics = byTopic(readCSharpReference());
const operators = topics.flatMap(topic => topic.operators);
const named = (name: string) => operators.find(operator => operator.name === name)!;

test('every method of Enumerable is there with a description, and no topic is empty', () => {
  const described = operators.filter(({ overloads }) => overloads[0].description !== '');
  expect(described.map(({ name }) => name).sort()).toEqual(
    [...methodsOf('Enumerable').keys(), 'ToAsyncEnumerable'].sort(),
  );
  expect(topics.filter(topic => topic.operators.length === 0)).toEqual([]);
});

test('an entry holds what the library declares', () => {
  expect(named('First')).toMatchObject({ execution: 'immediate', async: { name: 'FirstAsync' } });
  expect(fullName(named('Range'))).toBe('Enumerable.Range');
  expect(named('Sum').overloads[0].signature).toBe('int Sum(this IEnumerable<int> source)');
  expect(listSignatures(named('Index'))).toBe(
    'IEnumerable<(int Index, TSource Item)> Index<TSource>(\n    this IEnumerable<TSource> source)',
  );
  expect(listSignatures(named('Sequence'))).toMatch(/T step\) where T : INumber<T>$/);
});

test.each([
  ['flatMap', 'SelectMany'],
  ['GROUP BY', 'GroupBy'],
  ['.FirstOrDefault()', 'FirstOrDefault'],
  ['ToListAsync', 'ToList'],
])('a search for %s finds %s first', (text, name) => {
  expect(searchOperators(operators, text)[0].operator.name).toBe(name);
});

test.each(operators)('the example of $name uses it, and shows what it states', async operator => {
  const { name, example } = operator;
  const compilation = compile(example, library);
  if (!compilation.ok) throw new Error(compilation.errors[0].message);
  const { outputs, rootOf, failed } = await runInProcess(compilation.program);
  const dumps = outputs.filter(output => output.kind === 'dump');

  expect(example).toMatch(new RegExp(`\\.${name}[(<][^]*// =>`));
  expect(failed).toBe(false);
  expect(dumps.map(({ value }) => spell(toValue(rootOf(value))))).toEqual(
    example.match(/(?<=\/\/ => ).*/g),
  );
});
